package charset

import "testing"

func TestGarbledTextIsFound(t *testing.T) {
	for text, meant := range map[string]string{
		"TÃ¼r": "ü", "weiÃŸ": "ß", "weiÃ\u009f": "ß", "GRÃ–SSE": "Ö", "Ã„pfel": "Ä", "cafÃ©": "é", "voilÃ\u00a0": "à", "20 Â°C": "°", "MARKEÂ®": "®",
		"5 â‚¬": "€", "a â€“ b": "–", "10 kÎ©": "Ω", "KrzesÅ‚o": "ł", "ÐŸÑ€Ð¾": "Пр", "T\uFFFDr": "", "Tï¿½r": "",
	} {
		if garble, found := FindGarble(text); !found || garble.Meant != meant {
			t.Errorf("%q: got %+v, %v", text, garble, found)
		}
	}
}

func TestRealTextIsNotGarbled(t *testing.T) {
	for _, text := range []string{
		"Größe „weiß“ »süß« Maß² groß… Fuß®", "Ø½\" × ¾\" 2×½", "qualité\u00a0» à\u00a0½ prix, CAFÉ®, ÉTÉ\u00a0: Âge",
		"SÃO JOÃO “MAÇÃ” IRMÃ\u00a0E MAÇÃ®", "”HYVÄ” ”PÅ” Å» HYVÄ–PAHA", "VÝŠKA Úžasný prohlížíš", "Прочный стеллаж", "办公室货架", "10 µΩ ±5 %",
	} {
		if garble, found := FindGarble(text); found {
			t.Errorf("%q: %q is taken for %q", text, text[garble.Start:garble.End], garble.Meant)
		}
	}
}
