package audit

import "sarcheck/internal/filing"

var ifRowFails = grading("warning; error if the row fails with the other paper's figure", Warning, Error)

// The rules on an application's papers, which package application checks.
var (
	ExhibitMissing = register(Rule{
		ID: "exhibit/missing", Grading: always(Warning), Clause: "47 CFR 1.1307(b)(1)", RestsOn: onWhatItQuotes, AcrossPapers: true,
		Summary:    "A transmitter is tested or granted, and no paper of the application evaluates RF exposure. A statement in the manual is no evaluation.",
		Example:    "A 433.92 MHz remote has a test report, a manual and photographs, and nothing else.",
		Correction: "Submit an RF exposure evaluation, or show which exemption applies.",
	})
	ExhibitRadio = register(Rule{
		ID: "exhibit/radio", Grading: always(Warning), Clause: "47 CFR 1.1307(b)(1)", RestsOn: onWhatItQuotes, AcrossPapers: true,
		Summary:    "Another paper tests or grants a transmitter or band that no row evaluates.",
		Example:    "Zigbee and Wi-Fi each have a test report, and only Wi-Fi has a row.",
		Correction: "Evaluate every transmitter and band that is tested or granted.",
	})
	ExhibitPower = register(Rule{
		ID: "exhibit/power", Grading: grading("warning; error if the row fails with a figure that is more than advertised", Warning, Error), Clause: clauseTestSample, RestsOn: onPower, AcrossPapers: true,
		Summary: "Another paper gives a higher power than was evaluated. A gap that is explained by a peak against an average, a duty cycle, " +
			"a GSM burst, the antenna's gain, chains added up or the last printed digit raises nothing.",
		Example:    "BLE is evaluated at 4 dBm, and its test report measures 7.3 dBm.",
		Correction: "Evaluate at the highest power of production units, which is at least that tested, or correct the other paper.",
	})
	ExhibitGain = register(Rule{
		ID: "exhibit/gain", Grading: ifRowFails, Clause: "47 CFR 15.204(c)", RestsOn: Support{Text: "the gain", Inputs: 1 << filing.GainInput}, AcrossPapers: true,
		Summary:    "Another paper gives a higher antenna gain than was evaluated, under a method that the gain enters.",
		Example:    "The power density is worked with 2 dBi, and the antenna sheet peaks at 4.6 dBi in that band.",
		Correction: "Evaluate with the highest gain listed for the band, or correct the other paper.",
	})
	ExhibitDistance = register(Rule{
		ID: "exhibit/distance", Grading: ifRowFails, Clause: "47 CFR 2.1091(b), 2.1093(b)", RestsOn: Support{Text: "the distance", Inputs: 1 << filing.DistanceInput}, AcrossPapers: true,
		Summary:    "The grant or manual allows a closer distance than was evaluated, or the manual of a device evaluated at 20 cm or more states none.",
		Example:    "The exclusion is worked at 25 mm, and the manual asks for 10 mm from the body.",
		Correction: "Evaluate at the least distance that users are allowed, or state the evaluated distance in the manual.",
	})
	ExhibitIdentity = register(Rule{
		ID: "exhibit/identity", Grading: always(Warning), Clause: "47 CFR 2.1033(b)", RestsOn: onWhatItQuotes, AcrossPapers: true,
		Summary:    "A paper of the application gives another FCC ID as its own. The papers of a module that the device contains raise nothing.",
		Example:    "The exposure report is headed 2AXYZ-HS2, and the test report and label say 2AXYZ-HS1.",
		Correction: "Correct the FCC ID, or replace the paper with the one for this device.",
	})
)

// Withhold turns a charge that is not proven into a doubt for the reviewer, which ends with the reason.
func Withhold(charge Finding, why string) Finding {
	doubt := charge
	doubt.Rule, doubt.Severity, doubt.For, doubt.Withheld = inputUncertain, min(charge.Severity, Warning), Reviewer, &charge
	doubt.Message, doubt.Expected, doubt.Working = charge.Message+"; but "+why, "", ""
	return doubt
}

// Doubt is a question for the reviewer that stands in for no charge.
func Doubt(message string) Finding {
	return Finding{Rule: inputUncertain, Severity: Warning, Row: NoRow, Message: message}
}
