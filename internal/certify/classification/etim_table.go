package classification

import (
	"bufio"
	"cmp"
	"context"
	"io"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/transform"

	"catseal/internal/certify/input"
)

// rowsBetweenPauses is how often a long table looks whether it is still wanted.
const rowsBetweenPauses = 4096

// readTable hands the wanted columns of each row to add, which returns an id
// that it cannot place. The first column is the row's key.
func readTable(ctx context.Context, table *input.Entry, columns []string, add func(row []string) (fault string)) error {
	content, err := table.Open()
	if err != nil {
		return unreadable(table, err)
	}
	defer content.Close()

	lines := bufio.NewScanner(decode(content))
	lines.Scan()
	if err := lines.Err(); err != nil {
		return unreadable(table, err)
	}
	fields := splitRow(nil, strings.ToUpper(lines.Text()))
	positions := make([]int, len(columns))
	for i, column := range columns {
		if positions[i] = slices.Index(fields, column); positions[i] < 0 {
			return loadError("The table {0} lacks the column {1}. Use the ZIP file as ETIM publishes it.", table.Name, column)
		}
	}
	row, needed := make([]string, len(columns)), slices.Max(positions)+1
	for line := 2; lines.Scan(); line++ {
		if line%rowsBetweenPauses == 0 && ctx.Err() != nil {
			return ctx.Err()
		}
		text := lines.Text()
		if strings.Trim(text, "; \t") == "" {
			continue
		}
		if fields = splitRow(fields[:0], text); len(fields) < needed || fields[positions[0]] == "" {
			return cmp.Or(unreadable(table, lines.Err()), loadError("Line {0} of the table {1} is incomplete.", strconv.Itoa(line), table.Name))
		}
		for i, position := range positions {
			row[i] = fields[position]
		}
		if fault := add(row); fault != "" {
			return loadError("In line {0} of the table {1}, {2} is either repeated or not defined in the release.", strconv.Itoa(line), table.Name, fault)
		}
	}
	return unreadable(table, lines.Err())
}

func unreadable(table *input.Entry, err error) error {
	if err == nil {
		return nil
	}
	return loadError("The table {0} is damaged. Download the release again.", table.Name)
}

// decode reads UTF-16 without a byte-order mark, as ETIM writes it, and whatever has a mark.
func decode(content io.Reader) io.Reader {
	buffered := bufio.NewReaderSize(content, 64<<10)
	var unmarked transform.Transformer = transform.Nop
	if start, _ := buffered.Peek(2); len(start) == 2 && start[1] == 0 {
		unmarked = unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM).NewDecoder()
	}
	return transform.NewReader(buffered, unicode.BOMOverride(unmarked))
}

// splitRow cuts a line at its semicolons. ETIM quotes nothing and writes inches
// as 19", which encoding/csv misreads; a spreadsheet that saved the table again
// quotes some fields, and may have written Windows-1252.
func splitRow(fields []string, line string) []string {
	if !utf8.ValidString(line) {
		line, _ = charmap.Windows1252.NewDecoder().String(line)
	}
	for field := range strings.SplitSeq(line, ";") {
		if field = strings.TrimSpace(field); len(field) >= 2 && field[0] == '"' && field[len(field)-1] == '"' {
			field = strings.ReplaceAll(field[1:len(field)-1], `""`, `"`)
		}
		fields = append(fields, field)
	}
	return fields
}
