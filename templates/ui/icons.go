package ui

// Symbol is the outline of an icon, as an SVG path on a grid of 24.
type Symbol string

const circle = "M12 3a9 9 0 1 0 0 18a9 9 0 1 0 0-18"

// The icons.
const (
	IconPassed   Symbol = circle + "M8 12.3l2.8 2.8L16 9.5"
	IconFailed   Symbol = circle + "M9 9l6 6M15 9l-6 6"
	IconInfo     Symbol = circle + "M12 11v5M12 7.8v.1"
	IconNeutral  Symbol = circle + "M8.5 12h7"
	IconClock    Symbol = circle + "M12 7.5V12l3 2"
	IconWarning  Symbol = "M12 3.5L2.5 20h19zM12 10v4M12 17v.1"
	IconUpload   Symbol = "M12 15V4M7.5 8.5L12 4l4.5 4.5M4 15v5h16v-5"
	IconDownload Symbol = "M12 4v11M7.5 10.5L12 15l4.5-4.5M4 16v4h16v-4"
	IconFile     Symbol = "M6 3h8l5 5v13H6zM13.5 3v5.5H19M9.5 13h6M9.5 17h6"
	IconSearch   Symbol = "M10.5 4a6.5 6.5 0 1 0 0 13a6.5 6.5 0 1 0 0-13M15.5 15.5L20 20"
	IconSeal     Symbol = "M12 3a6 6 0 1 0 0 12a6 6 0 1 0 0-12M8.5 14L7 21l5-2.5 5 2.5-1.5-7"
	IconUser     Symbol = "M12 4a4 4 0 1 0 0 8a4 4 0 1 0 0-8M4.5 20.5a7.5 5.5 0 0 1 15 0"
	IconTray     Symbol = "M3 13l3-8h12l3 8v6H3zM3 13h5l1.5 2.5h5L16 13h5"
	IconArrow    Symbol = "M5 12h14M13 6l6 6-6 6"
	IconDown     Symbol = "M7 10l5 5 5-5"
)
