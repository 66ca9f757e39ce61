package rule

const (
	groupSource   = "CATALOG_STRUCTURE in BMEcat 1.2"
	mappingSource = "ARTICLE_TO_CATALOGGROUP_MAP in BMEcat 1.2; PRODUCT_TO_CATALOGGROUP_MAP in BMEcat 2005"
)

// Rules on a catalog's own tree of groups.
var (
	GroupRoot = declare(Rule{
		ID: "group.root", Severity: Error, Source: groupSource,
		Title:       "Not exactly one top group",
		Explanation: "The tree has one top group, with the type root and the PARENT_ID 0. Its GROUP_ID should be 1; another id is a warning.",
		Fix:         "Make one group the root, and put all others below it.",
	})
	GroupDuplicateID = declare(Rule{
		ID: "group.duplicate-id", Severity: Error, Source: groupSource,
		Title:       "Group id used twice",
		Explanation: "Subgroups and products name a group by its id, so each id may stand only once.",
		Fix:         "Remove the repeated group, or give it an id of its own.",
	})
	GroupUnknownParent = declare(Rule{
		ID: "group.unknown-parent", Severity: Error, Source: groupSource,
		Title:       "Parent group missing",
		Explanation: "Every group but the root names its parent. If that is missing, buyers cannot reach the group.",
		Fix:         "Correct PARENT_ID, or add the parent group.",
	})
	GroupCycle = declare(Rule{
		ID: "group.cycle", Severity: Error, Source: groupSource,
		Title:       "Groups form a circle",
		Explanation: "Following a group's parents must lead to the root, and not back to the group.",
		Fix:         "Give one group of the circle a parent outside it.",
	})
	GroupType = declare(Rule{
		ID: "group.type", Severity: Error, Source: groupSource,
		Title:       "Group type contradicts the tree",
		Explanation: "A group with subgroups has the type node, and one without has the type leaf.",
		Fix:         "Correct the type, or the PARENT_ID of the subgroups.",
	})
	GroupMapUnknown = declare(Rule{
		ID: "group.map-unknown", Severity: Error, Source: mappingSource,
		Title:       "Mapping of a missing product or group",
		Explanation: "A mapping puts a product into a group, so both must be in the catalog.",
		Fix:         "Correct the number or the id, or remove the mapping.",
	})
	GroupMapNotLeaf = declare(Rule{
		ID: "group.map-not-leaf", Severity: Error, Source: mappingSource,
		Title:       "Product in an inner group",
		Explanation: "Up to BMEcat 1.2, only groups of the type leaf may hold products. BMEcat 2005 allows any group.",
		Fix:         "Map the product to a group that has no subgroups.",
	})
	GroupUnmappedProduct = declare(Rule{
		ID: "group.unmapped-product", Severity: Warning, Source: mappingSource,
		Title:       "Product in no group",
		Explanation: "The catalog has groups, but buyers who browse them will not come across this product.",
		Fix:         "Add a mapping for the product.",
	})
	GroupEmpty = declare(Rule{
		ID: "group.empty", Severity: Warning, Source: mappingSource,
		Title:       "Empty group",
		Explanation: "Buyers who open this group find neither subgroups nor products.",
		Fix:         "Map products to the group, or remove it.",
	})
)
