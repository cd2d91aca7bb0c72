package charset

import "testing"

func TestRepair(t *testing.T) {
	for garbled, want := range map[string]string{
		"5Â±1":                  "5±1",
		"5Ã‚Â±1":                "5±1",
		"âˆ’12 dBm, 3±1":        "−12 dBm, 3±1",
		"â\u0088\u009af Ã— 4Ï€": "√f × 4π",
		"åŠŸçŽ‡ (mW/cmÂ²)":      "功率 (mW/cm²)",
		"5卤1, 4 ¡À 2":           "5±1, 4 ± 2",
	} {
		if got := Repair(garbled); got != want {
			t.Errorf("Repair(%q) = %q, want %q", garbled, got, want)
		}
	}
}

func TestRepairLeavesSoundText(t *testing.T) {
	for _, text := range []string{"2 ×\u00a05", "«\u00a0café\u00a0»", "Maß²", "无卤材料", "SÃO PAULO", "Â"} {
		if got := Repair(text); got != text {
			t.Errorf("Repair(%q) = %q", text, got)
		}
	}
}
