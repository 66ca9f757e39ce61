package input

import (
	"strconv"
	"strings"

	"catseal/internal/certify/input/filetype"
	"catseal/internal/certify/rule"
	"catseal/internal/i18n"
)

const (
	sendXML    i18n.Text = "Send a BMEcat catalog, or an openTRANS or OEX document: one XML file, which may be packed as ZIP or gzip."
	packAgain  i18n.Text = "Pack it again, and check that it is transferred whole."
	splitItUp  i18n.Text = "Split the catalog, or send fewer or smaller media files."
	namesShown           = 5
)

// unsupported refuses a file, or what a gzip holds, for being no XML.
func unsupported(kind filetype.Type, packed bool) *rule.Problem {
	problem := rule.InputUnsupported.Problem("This looks like {0:t}, not like an XML document.", string(kind.Label))
	switch {
	case kind == filetype.Empty:
		return rule.InputUnsupported.Problem("The file is empty.").Suggest("Check that the export has finished, and send the file again.")
	case packed:
		problem = rule.InputUnsupported.Problem("Unpacked, this looks like {0:t}, not like an XML document.", string(kind.Label))
	}
	return problem.Suggest(advice(kind))
}

func advice(kind filetype.Type) i18n.Text {
	switch kind {
	case filetype.CSV, excel, spreadsheet:
		return "A table cannot be checked. Export the data as BMEcat XML from your ERP, PIM or shop system, or convert the table with a BMEcat tool."
	case filetype.HTML:
		return "If you downloaded the file, you may have saved a sign-in or error page instead. Send the XML file itself."
	case filetype.ZIP, filetype.Gzip, filetype.SevenZip, filetype.RAR, filetype.Tar, filetype.Bzip2, filetype.XZ, filetype.Zstd:
		return "Unpack it, and send the XML file as it is or packed once, as ZIP or gzip."
	case filetype.EDIFACT, filetype.Datanorm, filetype.JSON:
		return "Export the data as BMEcat, openTRANS or OEX instead. Most systems offer that beside this format."
	}
	if strings.HasPrefix(kind.MIME, "image/") {
		return "Send the catalog's XML file. Images go into one ZIP together with it."
	}
	return sendXML
}

func tooLarge(limit int64) *rule.Problem {
	return rule.InputLimit.Problem("The file is larger than the limit of {0:b}.", strconv.FormatInt(limit, 10)).
		Suggest("Pack the file as ZIP or gzip, or split the catalog.")
}

func tooLargeUnpacked(limit int64) *rule.Problem {
	return rule.InputLimit.Problem("Unpacked, the file is larger than the limit of {0:b}.", strconv.FormatInt(limit, 10)).Suggest(splitItUp)
}

func tooManyEntries(limit int) *rule.Problem {
	return rule.InputLimit.Problem("The ZIP holds more than {0:n} files and folders, which is the limit.", strconv.Itoa(limit)).Suggest(splitItUp)
}

func damagedGzip() *rule.Problem {
	return rule.InputUnsupported.Problem("The gzip file is damaged or cut off.").Suggest(packAgain)
}

func damagedZIP() *rule.Problem {
	return rule.InputUnsupported.Problem("The ZIP is damaged, cut off, or only one part of a split archive.").Suggest(packAgain)
}

func (e *Entry) damaged() *rule.Problem {
	return rule.InputUnsupported.Problem("The ZIP is damaged: {0} cannot be unpacked as it was packed.", e.Name).Suggest(packAgain)
}

func listNames(entries []*Entry) string {
	var names []string
	for _, entry := range entries[:min(len(entries), namesShown)] {
		names = append(names, entry.Name)
	}
	if len(entries) > namesShown {
		names = append(names, "…")
	}
	return strings.Join(names, ", ")
}
