package tui

import "testing"

func TestOpensOnAParsedSentence(t *testing.T) {
	atBothSizes(t, func(t *testing.T, window size) {
		u := openStarter(t, window).seesScreen("opening")
		u.press("2").seesScreen("tree")
		u.press("left", "3").seesScreen("properties")
		u.press("5").seesScreen("book")
		u.press("6").seesScreen("grammar")
	})
}
