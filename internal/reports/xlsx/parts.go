package xlsx

import (
	"fmt"
	"strconv"
	"strings"
	"time"
)

const (
	mainNamespace    = "http://schemas.openxmlformats.org/spreadsheetml/2006/main"
	officeRelations  = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"
	packageNamespace = "http://schemas.openxmlformats.org/package/2006"
	spreadsheetType  = "application/vnd.openxmlformats-officedocument.spreadsheetml."
	packageType      = "application/vnd.openxmlformats-package."
)

// part is a file in the archive.
type part struct{ name, content string }

// sheetPath is that of a sheet counted from 1, within the folder xl.
func sheetPath(number int) string { return "worksheets/sheet" + strconv.Itoa(number) + ".xml" }

// closingParts are all but the sheets. They tie those together, and so can be written only at the end.
func (w *Writer) closingParts() []part {
	var sheetRelations, sheetTypes string
	for i := range w.sheets {
		sheetRelations += relation(i+1, officeRelations+"/worksheet", sheetPath(i+1))
		sheetTypes += contentType("xl/"+sheetPath(i+1), spreadsheetType+"worksheet+xml")
	}
	return []part{
		{"xl/workbook.xml", w.workbook()},
		{"xl/styles.xml", styleSheet(w.styles)},
		{"xl/_rels/workbook.xml.rels", relations(sheetRelations + relation(len(w.sheets)+1, officeRelations+"/styles", "styles.xml"))},
		{"docProps/core.xml", w.properties.markup()},
		{"_rels/.rels", relations(relation(1, officeRelations+"/officeDocument", "xl/workbook.xml") +
			relation(2, packageNamespace+"/relationships/metadata/core-properties", "docProps/core.xml"))},
		{"[Content_Types].xml", `<Types xmlns="` + packageNamespace + `/content-types">` +
			`<Default Extension="rels" ContentType="` + packageType + `relationships+xml"/><Default Extension="xml" ContentType="application/xml"/>` +
			contentType("xl/workbook.xml", spreadsheetType+"sheet.main+xml") + contentType("xl/styles.xml", spreadsheetType+"styles+xml") +
			contentType("docProps/core.xml", packageType+"core-properties+xml") + sheetTypes + `</Types>`},
	}
}

func relation(id int, kind, target string) string {
	return fmt.Sprintf(`<Relationship Id="rId%d" Type="%s" Target="%s"/>`, id, kind, target)
}

func relations(all string) string {
	return `<Relationships xmlns="` + packageNamespace + `/relationships">` + all + `</Relationships>`
}

func contentType(name, kind string) string {
	return `<Override PartName="/` + name + `" ContentType="` + kind + `"/>`
}

func (w *Writer) workbook() string {
	var sheets, filters string
	for i, s := range w.sheets {
		sheets += fmt.Sprintf(`<sheet name="%s" sheetId="%d" r:id="rId%[2]d"/>`, escape(s.Name), i+1)
		if s.filteredRows > 0 {
			filters += fmt.Sprintf(`<definedName name="_xlnm._FilterDatabase" localSheetId="%d" hidden="1">'%s'!%s</definedName>`,
				i, escape(strings.ReplaceAll(s.Name, "'", "''")), s.filterRange())
		}
	}
	if filters != "" {
		filters = `<definedNames>` + filters + `</definedNames>`
	}
	return `<workbook xmlns="` + mainNamespace + `" xmlns:r="` + officeRelations + `"><bookViews><workbookView/></bookViews>` +
		`<sheets>` + sheets + `</sheets>` + filters + `</workbook>`
}

func (p Properties) markup() string {
	return fmt.Sprintf(`<cp:coreProperties xmlns:cp="%s/metadata/core-properties" xmlns:dc="http://purl.org/dc/elements/1.1/" `+
		`xmlns:dcterms="http://purl.org/dc/terms/" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">`+
		`<dc:title>%s</dc:title><dc:creator>%s</dc:creator><dc:language>%s</dc:language>`+
		`<dcterms:created xsi:type="dcterms:W3CDTF">%s</dcterms:created><dcterms:modified xsi:type="dcterms:W3CDTF">%[5]s</dcterms:modified>`+
		`</cp:coreProperties>`, packageNamespace, escape(p.Title), escape(p.Creator), escape(p.Language), p.Created.UTC().Format(time.RFC3339))
}
