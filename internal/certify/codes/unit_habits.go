package codes

import (
	"strings"
	"sync"

	"catseal/internal/i18n"
)

// commonUnit is a unit of everyday trade, with what people write for it in
// English and German. Words are folded. Those under sure can mean nothing else.
type commonUnit struct {
	code         string
	name         i18n.Text
	sure, likely string
}

var commonUnits = [...]commonUnit{
	{"C62", "piece", "pce pcs pc piece pieces stuck stueck stck stk st", "unit units item items einheit pz pza stuk stuks szt ks"},
	{"EA", "each", "each ea", ""},
	{"PR", "pair", "pair pairs paar pr", "paa par"},
	{"SET", "set", "sets satz", "garnitur sortiment"},
	{"KT", "kit", "kit", "bausatz"},
	{"DZN", "dozen", "dozen doz dutzend dtz dtzd", "dz"},
	{"CEN", "hundred", "hundred hundert", ""},
	{"MIL", "thousand", "thousand tausend tsd", ""},
	{"PK", "pack", "pack packs package packung pckg pck pkg pak pk", "pac paket pkt ve vpe gebinde verpackungseinheit"},
	{"PA", "packet", "packet packchen paeckchen", ""},
	{"BX", "box", "box boxes schachtel bx", ""},
	{"CT", "carton", "carton cartons karton kartons ctn krt", "kar ktn ct"},
	{"CS", "case", "case cases", "koffer"},
	{"CR", "crate", "crate", "kiste kasten"},
	{"PF", "pallet", "pallet pallets palette paletten", "pal plt"},
	{"BG", "bag", "bag bags beutel btl tute tuete", ""},
	{"SA", "sack", "sack sacks", "sck"},
	{"BO", "bottle", "bottle bottles flasche flaschen", "fl fla bot"},
	{"CA", "can", "can cans dose dosen", "dos kanister"},
	{"TN", "tin", "tin", ""},
	{"JR", "jar", "jar", "glas"},
	{"TU", "tube", "tube tubes tuben", "tub"},
	{"CQ", "cartridge", "cartridge kartusche patrone", ""},
	{"BJ", "bucket", "bucket eimer", "eim"},
	{"DR", "drum", "drum trommel", "fass"},
	{"RO", "roll", "roll rolls rolle rollen rol", "rll rl"},
	{"RL", "reel", "reel spule", ""},
	{"CL", "coil", "coil", ""},
	{"RG", "ring", "ring", ""},
	{"BE", "bundle", "bundle bund bundel buendel", "bdl"},
	{"PD", "pad", "pad", "block"},
	{"RM", "ream", "ream ries", ""},
	{"ST", "sheet", "", "sheet sheets blatt bogen"},
	{"MMT", "millimetre", "mm millimeter millimetre millimeters millimetres", ""},
	{"CMT", "centimetre", "cm zentimeter centimeter centimetre centimeters centimetres", ""},
	{"MTR", "metre", "m meter metre meters metres", "lfm lfdm laufmeter lm mt"},
	{"KMT", "kilometre", "km kilometer kilometre", ""},
	{"INH", "inch", "inch inches zoll", "in"},
	{"FOT", "foot", "foot feet", "ft"},
	{"MMK", "square millimetre", "mm2 qmm", ""},
	{"CMK", "square centimetre", "cm2 qcm", ""},
	{"MTK", "square metre", "m2 qm sqm quadratmeter squaremeter squaremetre", ""},
	{"CMQ", "cubic centimetre", "cm3 ccm", ""},
	{"MTQ", "cubic metre", "m3 cbm kubikmeter cubicmeter cubicmetre", ""},
	{"MLT", "millilitre", "ml milliliter millilitre", ""},
	{"CLT", "centilitre", "zentiliter centilitre", "cl"},
	{"LTR", "litre", "l liter litre liters litres", "lt lit"},
	{"MGM", "milligram", "mg milligramm milligram", ""},
	{"GRM", "gram", "g gramm gram grams", "gr"},
	{"KGM", "kilogram", "kg kgs kilo kilogramm kilogram kilograms", ""},
	{"TNE", "tonne", "t tonne tonnen tonnes", "ton to"},
	{"LBR", "pound", "lb lbs", "pound"},
	{"SEC", "second", "sek sekunde sekunden second seconds", "s"},
	{"MIN", "minute", "min minute minuten minutes", ""},
	{"HUR", "hour", "std stunde stunden hour hours hrs", "h hr"},
	{"DAY", "day", "tag tage days", "d"},
	{"WEE", "week", "woche wochen week weeks", ""},
	{"MON", "month", "monat monate month months", ""},
	{"ANN", "year", "jahr jahre year years", ""},
	{"KWH", "kilowatt hour", "kilowattstunde", ""},
	{"LS", "lump sum", "pauschal pauschale psch", ""},
	{"P1", "percent", "% prozent percent", ""},
}

type unitHabit struct {
	code string
	sure bool
}

var unitHabits = sync.OnceValue(func() map[string]unitHabit {
	habits := map[string]unitHabit{}
	for _, unit := range commonUnits {
		for word := range strings.FieldsSeq(unit.sure) {
			habits[word] = unitHabit{unit.code, true}
		}
		for word := range strings.FieldsSeq(unit.likely) {
			habits[word] = unitHabit{unit.code, false}
		}
	}
	return habits
})

// unitSymbols gives a symbol that several units share to the everyday one,
// or else to one that the schemas list.
var unitSymbols = sync.OnceValue(func() map[string]string {
	symbols := map[string]string{}
	for _, e := range units().entries {
		for symbol := range strings.FieldsSeq(e.aliases) {
			rival := findUnit(symbols[symbol])
			if rival == nil || commonUnitName(e.code) != "" || (rival.schemas == "" && e.schemas != "") {
				symbols[symbol] = e.code
			}
		}
	}
	return symbols
})

func commonUnitName(code string) i18n.Text {
	for i := range commonUnits {
		if commonUnits[i].code == code {
			return commonUnits[i].name
		}
	}
	return ""
}
