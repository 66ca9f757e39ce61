package catalogstest

import "bytes"

// ClassificationSystem returns a catalog that holds the system udf_TOOLS-1.0, with one group.
func ClassificationSystem(group string) []byte {
	const before = "<CATALOG_GROUP_SYSTEM>"
	return bytes.Replace(Clean(), []byte(before), []byte(`<CLASSIFICATION_SYSTEM>
<CLASSIFICATION_SYSTEM_NAME>udf_TOOLS-1.0</CLASSIFICATION_SYSTEM_NAME><CLASSIFICATION_GROUPS><CLASSIFICATION_GROUP type="leaf">
<CLASSIFICATION_GROUP_ID>`+group+`</CLASSIFICATION_GROUP_ID><CLASSIFICATION_GROUP_NAME>Tools</CLASSIFICATION_GROUP_NAME>
</CLASSIFICATION_GROUP></CLASSIFICATION_GROUPS></CLASSIFICATION_SYSTEM>`+before), 1)
}

// Classified returns a catalog whose first product names a group of [ClassificationSystem], and that is otherwise clean.
func Classified(group string) []byte {
	const after = "</ARTICLE_DETAILS>"
	return bytes.Replace(Clean(), []byte(after), []byte(after+`<ARTICLE_FEATURES>
<REFERENCE_FEATURE_SYSTEM_NAME>udf_TOOLS-1.0</REFERENCE_FEATURE_SYSTEM_NAME>
<REFERENCE_FEATURE_GROUP_ID>`+group+`</REFERENCE_FEATURE_GROUP_ID></ARTICLE_FEATURES>`), 1)
}
