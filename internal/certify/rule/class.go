package rule

const (
	systemReference  = "BMEcat 1.2, CLASSIFICATION_SYSTEM and FEATURE_SYSTEM; BMEcat 2005, classification module"
	blockReference   = "BMEcat 1.2, ARTICLE_FEATURES; BMEcat 2005, PRODUCT_FEATURES"
	featureReference = "BMEcat 1.2 and 2005, FEATURE and CLASSIFICATION_GROUP_FEATURE_TEMPLATE"
)

// Rules on classification systems and on the products that refer to them.
var (
	ClassDefinition = declare(Rule{
		ID: "class.definition", Severity: Error, Source: systemReference,
		Title:       "Classification system contradicts itself",
		Explanation: "In a classification or feature system that the catalog carries, each identifier is defined once, each reference leads to a definition, and the groups form a tree that matches their stated levels and types. Receivers cannot import it otherwise.",
		Fix:         "Correct the definition named, or export the system again in full.",
	})
	ClassUnknownGroup = declare(Rule{
		ID: "class.unknown-group", Severity: Error, Source: blockReference,
		Title:       "Unknown classification group",
		Explanation: "The product names a group that its classification system does not have, so buyers will not find it there.",
		Fix:         "Use a group of the system and version that the product names.",
	})
	ClassMapping = declare(Rule{
		ID: "class.mapping", Severity: Error, Source: "BMEcat 1.2, CLASSIFICATION_GROUP; BMEcat 2005, MAPPING_LEVEL and MAPPING_TYPE",
		Title:       "Product may not be assigned this way",
		Explanation: "A system can demand that products stand only in groups without subgroups, and in one group only. In BMEcat 1.2 the first always holds.",
		Fix:         "Assign the product to the one lowest group that fits it best.",
	})
	ClassUnknownFeature = declare(Rule{
		ID: "class.unknown-feature", Severity: Error, Source: featureReference,
		Title:       "Feature does not belong to the group",
		Explanation: "A block that names a group may use only that group's features, including those that it inherits. Receivers drop the others.",
		Fix:         "Use the system's name for the feature, or move it to a block of features that names no system.",
	})
	ClassMandatoryFeature = declare(Rule{
		ID: "class.mandatory-feature", Severity: Error, Source: "BMEcat 1.2 and 2005, FT_MANDATORY",
		Title:       "Mandatory feature missing",
		Explanation: "The system demands this feature of every product in the group, so that buyers can filter and compare by it.",
		Fix:         "Add the feature with its value.",
	})
	ClassValue = declare(Rule{
		ID: "class.value", Severity: Error, Source: "BMEcat 1.2 and 2005, FVALUE, FT_DATATYPE and FT_ALLOWED_VALUES; BMEcat 2005, FT_FACETS and FT_VALUES",
		Title:       "Feature value not allowed",
		Explanation: "The system gives each feature a data type, and may limit its values by a list, by bounds, by steps or by length.",
		Fix:         "Use a value that the system allows. Put your own wording in FVALUE_DETAILS and the unit in FUNIT.",
	})
	ClassValency = declare(Rule{
		ID: "class.valency", Severity: Error, Source: "BMEcat 1.2 and 2005, FT_DATATYPE; BMEcat 2005, FT_VALENCY",
		Title:       "Wrong number of feature values",
		Explanation: "A feature takes one value in each language, unless the system makes it a set or multivalent. A range takes two.",
		Fix:         "Give as many values as the feature takes.",
	})
	ClassUnit = declare(Rule{
		ID: "class.unit", Severity: Error, Source: "BMEcat 1.2 and 2005, FUNIT",
		Title:       "Feature in another unit than prescribed",
		Explanation: "Where the system prescribes a unit, receivers read the value in that unit, whatever the product states.",
		Fix:         "Convert the value to the system's unit, and name that unit or none.",
	})
	ClassCodeFormat = declare(Rule{
		ID: "class.code-format", Severity: Warning, Source: "The code formats of ECLASS, UNSPSC and ETIM",
		Title:       "Classification code of the wrong shape",
		Explanation: "The codes of ECLASS, UNSPSC and ETIM have a fixed shape, which can be checked even where the system itself is not at hand.",
		Fix:         "Copy the complete code from the classification system.",
	})
)
