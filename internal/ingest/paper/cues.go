package paper

import (
	"strings"

	"sarcheck/internal/ingest/lex/token"
	"sarcheck/internal/ingest/lex/vocab"
)

// cue is a set of the things that a description's words can say.
type cue uint64

const (
	ownDevice cue = 1 << iota
	possesses
	description
	// describes is in a label whose value names radios, and operating in one whose frequencies are transmitted.
	describes
	operating
	spectrum
	denies
	receives
	transmits
	only
	plural
	// otherEquipment heads a list of it, and notOwn marks a radio or an FCC ID as something else's.
	otherEquipment
	notOwn
	// company ends the name of one, whatever its other words say.
	company
	// towards comes before the radio of what the device works with.
	towards
	recites
	elsewhere
	// option is in a form's list of choices.
	option
	together
	inTurn
	worstCase
	shown
	everything
	condition
	implant
	notImplant
	antennas
	apart
	person
	sar
	measured
	derived
)

// cueWords parts its entries with spaces. An entry may be two words run together, as "worstcase" is.
var cueWords = map[cue]string{
	ownDevice:            "device eut dut product equipment unit apparatus module sample it",
	possesses:            "supports support contains includes incorporates integrates has uses employs equipped features operates combines is",
	description:          "description information details specification specifications",
	describes:            "radio radios technology technologies mode modes function functions wireless modulation protocol protocols capabilities specification gain 调制",
	describes | spectrum: "frequency frequencies band bands 频率 頻率",
	operating:            "operating operation operational working frequencyband frequencybands 工作",
	denies: "nobody no not never cannot none neither nor without disabled deactivated removed unsupported unused unable unavailable " +
		"prevent prevents prevented prohibit prohibits prohibited precludes inhibits doesn don won isn cant n/a na 不 无",
	receives:              "receive receives receiver receivers receiving reception rx passive downlink tag gps gnss glonass galileo beidou fm 接收",
	transmits | operating: "transmit transmits transmitting transmission tx transceiver 发射",
	transmits | describes: "transmitter transmitters",
	only:                  "only",
	company:               "ltd limited inc llc gmbh corp corporation",
	plural:                "are were both",
	otherEquipment | notOwn: "supportequipment supportingequipment supportunits supportunit supportdevice supportdevices auxiliary ancillary peripheral peripherals " +
		"accessories testequipment equipmentlist equipmentused measuringequipment measurementequipment instruments instrumentation references",
	notOwn: "notebook laptop phone smartphone router companion connects connected connecting paired pairs workswith compatible uploads " +
		"tester simulator analyzer analyser " +
		"calibration crystal oscillator clock internalfrequency intermediate",
	towards:   "for via from through by",
	recites:   "if when whenever unless whether such example limit limits kdb ansi ieee1528 guidance shall must should any",
	elsewhere: "separately separate refer see optional reserved future eu europe european japan china",
	option:    "others other",
	together:  "simultaneous simultaneously together concurrent concurrently colocated colocation collocated sametime 同时 同時",
	inTurn:    "alternately atime timesharing timeshare timeshared timemultiplexed tdm mutuallyexclusive",
	worstCase: "worstcase worsecase worst",
	shown: "only just shown showed reported recorded listed presented covers covered represents representative evaluated assessed " +
		"selected chosen considered is was",
	everything: "all every",
	condition:  "channel channels position orientation distance rate",
	implant:    "implant implanted implantable",
	notImplant: "devices implants transmitters may external programmer processor charger remote controller reader monitor communication communications " +
		"service band limb limbworn non",
	antennas: "antennas structures sources radiators toantenna antennaspacing",
	apart:    "apart away closer between spacing spaced separated separation toantenna",
	person:   "user users body person persons people human head bystander bystanders operator you yourself ear personnel driver passengers occupants anyone nobody public",
	sar:      "sar",
	measured: "measured reported highest maximum max",
	derived:  "estimated estimate sum total summed splsr",
}

var cues = func() map[string]cue {
	index := map[string]cue{}
	for c, words := range cueWords {
		for word := range strings.FieldsSeq(words) {
			index[word] |= c
		}
	}
	return index
}()

func (c cue) has(one cue) bool { return c&one != 0 }

// cueAt is what the i-th term says, alone and with the word after it.
func cueAt(terms vocab.Terms, i int) cue {
	term, next := terms.At(i), terms.At(i+1)
	// The "No." of "Model No." denies nothing.
	if term.Kind != token.Word || term.Text == "no" && next.Is('.') && (i == 0 || terms[i-1].Kind == token.Word) {
		return 0
	}
	if next.Is(token.Minus) {
		next = terms.At(i + 2)
	}
	if next.Kind != token.Word {
		return cues[term.Text]
	}
	return cues[term.Text] | cues[term.Text+next.Text]
}
