package rule

// Rules on how a catalog's products are identified, described and ordered.
var (
	ProductDuplicateID = declare(Rule{
		ID: "product.duplicate-id", Severity: Error, Source: "SUPPLIER_AID in BMEcat 1.2; SUPPLIER_PID in BMEcat 2005",
		Title:       "Product number used twice",
		Explanation: "Orders name a product by its number, so each number may stand only once. In BMEcat 2005, different suppliers may use the same number.",
		Fix:         "Remove the repeated product, or give it a number of its own.",
	})
	ProductDuplicateGTIN = declare(Rule{
		ID: "product.duplicate-gtin", Severity: Warning, Source: "EAN in BMEcat 1.2; INTERNATIONAL_PID in BMEcat 2005",
		Title:       "One GTIN on two products",
		Explanation: "A GTIN (EAN) stands for one product in one packaging. Receivers that match by GTIN will merge the two products or refuse one.",
		Fix:         "Give each product its own GTIN, or leave the GTIN out.",
	})
	ProductIDLookalike = declare(Rule{
		ID: "product.id-lookalike", Severity: Warning, Source: "SUPPLIER_AID in BMEcat 1.2; SUPPLIER_PID in BMEcat 2005",
		Title:       "Product numbers that look alike",
		Explanation: "Many systems ignore letter case and surrounding spaces. There, one of the two products overwrites the other.",
		Fix:         "Use numbers that differ in a letter or a digit.",
	})
	ProductManufacturer = declare(Rule{
		ID: "product.manufacturer", Severity: Error, Source: "MANUFACTURER_TYPE_DESCR in BMEcat 1.2 and 2005",
		Title:       "Type description without a manufacturer",
		Explanation: "A manufacturer's type description means something only beside the manufacturer's name. BMEcat 1.2 demands the name. BMEcat 2005 recommends it, so there this is a warning.",
		Fix:         "Add MANUFACTURER_NAME, or remove the type description.",
	})
	FeatureDuplicate = declare(Rule{
		ID: "feature.duplicate", Severity: Error, Source: "ARTICLE_FEATURES in BMEcat 1.2; PRODUCT_FEATURES in BMEcat 2005",
		Title:       "Feature or class given twice",
		Explanation: "A product has one block of features for each classification system. The block names its class either by id or by name, and each feature once under its parent. Only a feature that holds others may repeat.",
		Fix:         "Merge what is repeated. One feature can hold several values.",
	})
	OrderQuantity = declare(Rule{
		ID: "order.quantity", Severity: Error, Source: "ARTICLE_ORDER_DETAILS in BMEcat 1.2; PRODUCT_ORDER_DETAILS in BMEcat 2005",
		Title:       "Impossible quantity",
		Explanation: "Receivers calculate orders and unit prices with these quantities. They must be greater than 0, and a maximum cannot be below its minimum.",
		Fix:         "Enter the real quantity, or leave the element out if it is optional.",
	})
	OrderContent = declare(Rule{
		ID: "order.content", Severity: Warning, Source: "NO_CU_PER_OU in BMEcat 1.2 and 2005",
		Title:       "Unclear package content",
		Explanation: "NO_CU_PER_OU says how many content units one order unit holds, such as 10 pieces in a pack. Without two different units, buyers cannot tell how much they get.",
		Fix:         "Name the package in ORDER_UNIT and what it holds in CONTENT_UNIT.",
	})
)
