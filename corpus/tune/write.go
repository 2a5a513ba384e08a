package tune

import (
	"fmt"
	"strconv"
	"strings"

	"github.com/regent/regent/corpus/textfile"
	"github.com/regent/regent/engine"
)

// Write puts costs into the grammar's files, in place of the numbers that stand there,
// and returns how many it changed. It writes nothing if a file has changed since the
// grammar was loaded, or is a bundled one.
func Write(g *engine.Grammar, costs map[string]int64) (changed int, err error) {
	var paths, before, after []string
	for _, f := range g.Files() {
		edited, count := repriced(f, g.Preferences(), costs)
		if count == 0 {
			continue
		}
		if f.Path == "" {
			return 0, fmt.Errorf("%s is bundled, and read-only; regent init makes a copy of your own", f.Name)
		}
		paths, before, after, changed = append(paths, f.Path), append(before, f.Text), append(after, edited), changed+count
	}
	return changed, textfile.UpdateAll(paths, func(i int, content string) (string, error) {
		if content != before[i] {
			return "", fmt.Errorf("%s: %w", paths[i], textfile.ErrChanged)
		}
		return after[i], nil
	})
}

func repriced(f engine.File, preferences []engine.Preference, costs map[string]int64) (edited string, count int) {
	var out strings.Builder
	copied := 0
	for _, p := range preferences {
		if cost, given := costs[p.Name]; given && cost != p.Cost && p.At.File == f.Name {
			out.WriteString(f.Text[copied:p.Offset] + strconv.FormatInt(cost, 10))
			copied = p.Offset + p.Length
			count++
		}
	}
	return out.String() + f.Text[copied:], count
}
