package docx

// readFormField returns what a check box or a drop-down list shows. Other fields store their text as runs.
func (r *reader) readFormField() string {
	shown := ""
	for range r.Children() {
		for field := range r.Children() {
			switch field.Name() {
			case "checkBox":
				shown = r.readCheckBox()
			case "ddList":
				shown = r.readDropDown()
			}
		}
	}
	return shown
}

// readCheckBox relies on the schema's order: the default comes before the state that overrides it.
func (r *reader) readCheckBox() string {
	checked := false
	for setting := range r.Children() {
		if setting.Name() == "default" || setting.Name() == "checked" {
			checked = setting.SwitchedOn()
		}
	}
	if checked {
		return "☒"
	}
	return "☐"
}

func (r *reader) readDropDown() string {
	chosen, index, shown := 0, 0, ""
	for setting := range r.Children() {
		switch setting.Name() {
		case "result":
			chosen = setting.Number("val")
		case "listEntry":
			if index == chosen {
				shown = setting.Attribute("val")
			}
			index++
		}
	}
	return shown
}
