package rule

const mimeElements = "MIME_ROOT, MIME_SOURCE and MIME_TYPE in BMEcat"

// Rules on the images and documents that a catalog refers to.
var (
	MediaMissing = declare(Rule{
		ID: "media.missing", Severity: Error, Source: mimeElements,
		Title:       "Media file missing",
		Explanation: "A ZIP that holds any media files must hold all that the catalog refers to. The path is MIME_ROOT followed by MIME_SOURCE, starting from the catalog's folder. Web addresses are never fetched.",
		Fix:         "Add the file to the ZIP, or correct the path.",
	})
	MediaType = declare(Rule{
		ID: "media.type", Severity: Error, Source: mimeElements,
		Title:       "Media file of another type",
		Explanation: "The content of a file in the ZIP must be what MIME_TYPE says, or else what its name says. Receivers choose by that how to show it.",
		Fix:         "Correct MIME_TYPE, or replace the file. Renaming a file does not convert it.",
	})
	MediaPath = declare(Rule{
		ID: "media.path", Severity: Warning, Source: mimeElements,
		Title:       "Path that works only on Windows",
		Explanation: "Folders are separated by slashes, and most servers tell capital letters from small ones. There a path with backslashes or in another letter case leads nowhere.",
		Fix:         "Write the path with slashes, and spell it exactly as the file is named.",
	})
	MediaUnused = declare(Rule{
		ID: "media.unused", Severity: Info,
		Title:       "Media file not used",
		Explanation: "The ZIP holds a file that the catalog never refers to, so no buyer will see it.",
		Fix:         "Refer to the file in a MIME element, or leave it out of the ZIP.",
	})
)
