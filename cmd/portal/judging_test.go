package main

import (
	"strings"
	"testing"
)

func TestCheckWithARuleSet(t *testing.T) {
	catalog := fileWith(t, "catalog.xml", catalogXML("C62"))
	rules := fileWith(t, "rules.yaml", "name: Example\npolicies:\n  - {name: short, field: product.id, max_length: 3}\n")
	runPortal(t, nil, "check", "--rules", rules, catalog).want(t, exitFailed, "[policy.short]")
	runPortal(t, nil, "check", "--rules", "strict-xsd", "--format", "json", catalog).want(t, exitPassed, `"rule_set": "Strict XSD"`)

	runPortal(t, nil, "check", "--rules", "strikt", catalog).want(t, exitNotRun, "strikt is neither a file", "strict-xsd")
	faulty := fileWith(t, "rules.yaml", "name: Example\ncolour: red\n")
	runPortal(t, nil, "check", "--rules", faulty, catalog).want(t, exitNotRun, faulty, "line 2", "colour")
}

func TestCheckWithAClassification(t *testing.T) {
	plain := catalogXML("C62")
	system := fileWith(t, "saws, 2026.xml", strings.Replace(plain, "<T_NEW_CATALOG>", `<T_NEW_CATALOG><CLASSIFICATION_SYSTEM>
		<CLASSIFICATION_SYSTEM_NAME>udf_TOOLS-1.0</CLASSIFICATION_SYSTEM_NAME><CLASSIFICATION_GROUPS><CLASSIFICATION_GROUP type="leaf">
		<CLASSIFICATION_GROUP_ID>SAWS</CLASSIFICATION_GROUP_ID><CLASSIFICATION_GROUP_NAME>Saws</CLASSIFICATION_GROUP_NAME>
		</CLASSIFICATION_GROUP></CLASSIFICATION_GROUPS></CLASSIFICATION_SYSTEM>`, 1))
	catalog := fileWith(t, "catalog.xml", strings.Replace(plain, "</ARTICLE_DETAILS>", `</ARTICLE_DETAILS><ARTICLE_FEATURES>
		<REFERENCE_FEATURE_SYSTEM_NAME>udf_TOOLS-1.0</REFERENCE_FEATURE_SYSTEM_NAME>
		<REFERENCE_FEATURE_GROUP_ID>AXES</REFERENCE_FEATURE_GROUP_ID></ARTICLE_FEATURES>`, 1))
	runPortal(t, nil, "check", catalog).want(t, exitPassed, "class.unknown-group")
	runPortal(t, nil, "check", "--classification", system, catalog).want(t, exitFailed, "[class.unknown-group]")
	runPortal(t, nil, "check", "--classification", catalog, catalog).want(t, exitNotRun, "--classification: "+catalog)
}
