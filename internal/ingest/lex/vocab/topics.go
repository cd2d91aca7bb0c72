package vocab

import (
	"bytes"
	"strings"
	"unicode"
	"unicode/utf8"

	"sarcheck/internal/ingest/lex/token"
)

// Topic is a set of the things that a line or a file's name is about. Topics are found without
// tokenizing, so that every line of a long document can be sorted cheaply.
type Topic uint64

// The topics. The table below shows what each stands for.
const (
	// OnExposure has words that other trades use too, and OnRFExposure those that they do not.
	OnExposure Topic = 1 << iota
	OnRFExposure
	OnEvaluation
	OnExemption
	OnMethod
	OnExposureUnit
	OnPhantom
	OnSARScan
	OnOwnRule
	OnForeignRule
	OnNerves

	OnPowerUnit
	OnFieldUnit
	OnFrequency
	OnGain
	OnDistance
	OnLength
	OnOutcome
	OnPower
	OnTuneUp
	OnTogether
	OnCategory

	OnLab
	OnInstrument
	OnOtherTest
	OnPowerTest
	OnTestsAsAWhole
	OnTestStep
	OnDeviceUnderTest
	OnDescription
	OnTesting
	OnTransmitterRule
	OnAntenna
	OnAntennaTest
	OnUserNotice
	OnComponent
	OnReceiverRule
	OnFieldRule
	OnAntennaRule
	OnOperatingFrequency
	// OnOtherFigure has the words for a figure in the units of an output power or a gain that is neither.
	OnOtherFigure
	OnUncorrected

	// These stand in grants and in notices to the user.
	OnModule
	OnModularApproval
	OnHost
	OnHoppingClass
	OnDigitalClass
	OnRadiator
	OnWearing
	OnMobileUse
	OnConditionOfUse
	OnOtherHazard
	OnFCC
	OnAbroad

	// These are titles of papers.
	OnTestReport
	OnGrant
	OnManual
	OnProductPaper
	OnFormality
	OnDraft
	OnIssueDate
	OnStandard

	// These tell what a picture under the line may show.
	OnOwnFigures
	OnIllustration
)

// In this table a comma parts two phrases, and a final * stands for any ending. Punctuation counts as a space, and so does the start of a number.
var topicPhrases = map[Topic]string{
	OnExposure: `exposure*, sar, mpe, routine evaluation, 暴露, 曝露`,
	OnExposure | OnRFExposure: `rf exposure, rfexposure, radiation exposure, frequency exposure, radiofrequency exposure, human exposure, emf exposure, field exposure,
		exposure evaluation, exposure assessment, exposure report, exposure info*, exposure calculation*, exposure analysis, exposure to radio*, exposure to rf,
		exposure to electromagnetic, specific absorption, radiation hazard, rf hazard, rf safety, 
		射频暴露, 射頻曝露, 电磁辐射, sar test*, sar evaluation, sar report, sar measurement*, sar limit*, sar is, no sar, 1 g sar, 10 g sar`,
	OnExposure | OnRFExposure | OnMethod: `maximum permissible exposure, mpe calculation*, mpe report, mpe evaluation, mpe assessment,
		mpe limit*, mpe ratio, mpe prediction, mpe estimation, mpe exhibit, mpe test*, mpe based, sar based, sar threshold*, estimated sar`,
	OnExposure | OnRFExposure | OnMethod | OnExemption: `test exclusion, sar exclusion, sar exempt*, sar test exempt*, exclusion threshold*, exemption threshold*`,
	OnExposure | OnExposureUnit:                        `mw cm, w kg, pth`,
	OnExposure | OnRFExposure | OnOwnRule:              `2 1091, 2 1093, rss 102, oet 65, bulletin 65, safety code 6`,
	OnExposure | OnRFExposure | OnOwnRule | OnMethod:   `447498, 680106, 1 1307, 1 1310`,
	OnExposure | OnRFExposure | OnForeignRule: `en 62311, iec 62311, en 62479, iec 62479, en 50360, en 50364, en 50371, en 50383, en 50385, en 50566, en 50663,
		en 50665, 1999 519, nzs 2772, arpansa, gb 8702, gb 21288`,
	OnForeignRule:        `2014 53 eu, icnirp, lp 0002, anatel`,
	OnOwnRule:            `fcc id, fcc limit*, 47 cfr, cfr 47, kdb`,
	OnEvaluation:         `evaluat*, assessment, report, calculation*, analysis, exhibit, estimation, prediction, justification, 评估, 評估`,
	OnExemption:          `exclusion*, excluded, exempt*, not required`,
	OnMethod | OnOutcome: `power density, √, sqrt, 功率密度`,
	OnPhantom:            `phantom*, permittivity, tissue verification, simulating liquid*, simulant*`,
	OnSARScan:            `zoom scan, area scan, system check, system performance check, system verification, system validation, power drift, drift db, dasy*, probe calibration`,

	OnPowerUnit: `mw, dbm, dbw, milliwatt*, watt, watts`,
	OnFieldUnit: `dbuv*, v m, a m, ut`,
	OnFrequency: `mhz, ghz, khz, frequency, frequencies, freq`,
	OnGain:      `dbi, dbd, gain, gains, 增益`,
	OnDistance:  `distance*, separation, 距离, 距離`,
	OnLength:    `mm, cm, inch*, centimet*, millimet*, meter*, metre*`,
	OnOutcome:   `result*, limit*, threshold*, density`,
	OnPower:     `power, eirp, erp, e i r p, e r p, 功率`,
	OnCategory:  `portable, handheld, hand held, body worn`,
	OnTogether:  `simultaneous*, concurrent*, co locat*, colocat*, collocat*, together, same time, 同时, 同時`,
	OnTuneUp:    `tune up, tuneup, turn up, manufacturing tolerance, target power, production tolerance`,

	OnLab: `contents, uncertaint*, equipment list, list of test equipment, list of equipment, test equipment*, equipment used, measuring equipment,
		measurement equipment, instrument*, support equipment, support unit*, auxiliary equipment, ancillary equipment, peripheral*, facility, facilities,
		accreditation*, laboratory, test location, testing location, test site, revision*, report version, history, modified information, photo*,
		environmental condition*, test environment`,
	OnInstrument: `power sensor, power meter, attenuator, analyzer, analyser, amplifier, preamp*, horn, bilog, biconical, log periodic, signal generator, substitut*, sg, s g,
		test antenna, measuring antenna, measurement antenna, reference antenna`,
	OnOtherTest: `emission*, spurious, harmonic*, bandwidth, band edge*, bandedge*, spectral density, spectrum density, psd, dwell, occupancy, hopping, channel separation,
		frequency separation, frequency stability, restricted band*, antenna requirement*, disturbance*, immunity, electrostatic, power line, peak to average, dfs,
		release time, deactivation, 15 207, 15 209`,
	OnPowerTest: `output power*, conducted power*, peak power, average power, radiated power, transmit power, transmitter power, tx power, rf power, power output, radiated output,
		transmitting power, transmission power`,
	OnTestsAsAWhole:   `summary, results, test*, standard*, method*, configuration, setup, set up`,
	OnTestStep:        `test description*, measurement description*, setup description*, set up description*, method description*`,
	OnDeviceUnderTest: `under test description*`,
	OnDescription: `description*, general information, product information, device information, eut information, eut specification*, product specification*,
		technical specification*, technical information, technical data, equipment under test, device under test, product details, eut details, antenna information,
		product feature*, available antennas`,
	OnTesting: `eut, e u t, dut, under test, test result*, test procedure*, test setup, test data, c 63, verdict, nvnt, test equipment, measurement uncertainty, turntable, rbw`,
	OnTransmitterRule: `15 247, 15 249, 15 407, 15 231, 15 225, 15 227, 15 235, 15 236, 15 239, 15 250, 15 255, 15 519, 15 517, 15 319, subpart c, subpart d, subpart e,
		subpart f, 15 c, 15 e, 15 203, part 22, part 24, part 27, part 74, part 80, part 87, part 90, part 95, part 96, part 101, 22 913, 24 232, 27 50, 2 1046, rss 247, rss 210`,
	OnAntenna:     `antenna*, antena, ant, aerial, ota, 天线, 天線`,
	OnAntennaTest: `vswr, v s w r, return loss, s 11, efficiency, radiation pattern*, directivity, peak gain, smith chart, 驻波, 效率, 回波损耗`,
	OnUserNotice: `harmful interference, user s authority, users authority, installed and operated, relocate the receiving, experienced radio, warranty, troubleshooting,
		safety instructions, package contents, box contents, factory reset`,
	OnComponent: `absolute maximum, electrical characteristics, pin configuration*, pin description*, pin assignment*, pin definition*, pinout, ordering information,
		package outline, package dimensions, reflow, tape and reel, typical application*, timing diagram*, designator, footprint, qty`,
	OnReceiverRule: `subpart b, 15 b, 15 107, 15 109, ices 003`,
	OnFieldRule:    `15 249, 15 231, 15 239`,
	OnAntennaRule:  `antenna requirement*, antenna application`,
	OnOperatingFrequency: `operation freq*, operating freq*, operational freq*, operate freq*, working freq*, frequency range*, frequency band*, tx freq*, rx freq*,
		transmit freq*, transmitting freq*, transmitter freq*, operating band*, operation band*, frequency of operation, carrier freq*, fundamental freq*, 工作频率`,
	OnOtherFigure: `sensitivity, consumption, dissipation, supply, input, rssi, noise, ref, offset, marker, mkr, setting, set value, index, adapter, speaker*, audio, battery, charg*,
		density, directional, array, beamforming, efficiency, directivity, isolation, lna, uncertaint*, margin, mpr, factor, dg, ratio, step, investigat*, 效率`,
	OnUncorrected: `reading, read level, receiver, meter`,

	OnModule:                       `module, modular`,
	OnModularApproval:              `single modular, limited modular, modular approval, modular transmitter, oem integrator*`,
	OnHost:                         `contain*, host`,
	OnHoppingClass:                 `spread spectrum transmitter`,
	OnDigitalClass:                 `digital transmission system`,
	OnRadiator:                     `radiator, all persons, rf energy, exposure limit*, exposure requirement*, exposure guideline*, exposure compliance, sar`,
	OnConditionOfUse:               `co locat*, colocat*, collocat*`,
	OnConditionOfUse | OnWearing:   `body worn, worn on, portable exposure, portable use, against the body, against your body, next to the body, near the body`,
	OnConditionOfUse | OnMobileUse: `mobile configuration*, mobile application*, mobile device, mobile or fixed, fixed or mobile, mobile and fixed, mobile exposure`,
	OnOtherHazard:                  `pacemaker*, implant*, medical device*, hearing aid*, eyes, screen, magnet*, heat, detect*, ventilat*, clearance`,
	OnFCC:                          `fcc, usa, united states`,
	OnAbroad:                       `ce, eu, europe*, ised, ic, canad*, rss, ukca, red, japan*, australia*`,

	OnTestReport: `test report*, testreport, measurement report, certification report, test data, fcc report, radio report, rf report, emc report`,
	OnGrant:      `grant of equipment`,
	OnManual: `manual, manuals, usermanual, user guide, users guide, user s guide, quick start, quick guide, installation guide, setup guide, integration guide,
		owner s guide, operating instructions, instructions for use, installation instructions, getting started, regulatory information, 说明书, 說明書, 用户手册`,
	OnProductPaper: `datasheet, data sheet, specsheet*, product brief, application note, schematic*, block diagram*, bill of material*, bom, parts list*, part list,
		operational description, theory of operation, examination certificate, acceptance certificate, certificate of conformity, certificate of registration,
		declaration of conformity, 规格书`,
	OnFormality: `photo*, label, labels, letter*, confidential*, authorization, authorisation, attestation*, agent, poa, power of attorney, declaration, certificate, model difference*,
		setup, set up, form 731`,

	OnDraft:     `draft, 草稿`,
	OnIssueDate: `date of issue, issue date, issued date, date issued, issued on, date of report, report date, release date, date of release, 签发日期, 报告日期`,
	OnStandard:  `ieee, 802, kdb, ansi, rss, en, iec, guidance, standard*, d 01, d 04`,
	OnNerves:    `nerve*, spr 002, ns exempt*, rss 102 ns`,

	OnOwnFigures: `result*, calculat*, evaluation, assessment, power, tune up, tuneup, as follows, following table, below, simultaneous*, wifi, wi fi, wlan, bluetooth, bt,
		ble, lte, zigbee, lora`,
	OnIllustration: `formula*, equation*, limit*, appendix, threshold*, method, procedure, where, given by, determined by, oet, conclusion*, sign*, approved, reviewed,
		tested by, sincerely, photo*, figure, diagram, setup, location*, not required, no sar, compl*, report`,
}

// Has reports whether the set has one of the topics.
func (t Topic) Has(one Topic) bool { return t&one != 0 }

// HasAll reports whether the set has every one of the topics.
func (t Topic) HasAll(all Topic) bool { return t&all == all }

type topicPhrase struct {
	words []byte
	topic Topic
}

// phrasesByStart is indexed by a phrase's first two bytes.
var phrasesByStart = func() map[[2]byte][]topicPhrase {
	index := map[[2]byte][]topicPhrase{}
	for topic, phrases := range topicPhrases {
		for phrase := range strings.SplitSeq(phrases, ",") {
			stem, anyEnding := strings.CutSuffix(phrase, "*")
			words := appendWords(nil, stem)
			if anyEnding {
				words = words[:len(words)-1]
			}
			index[[2]byte(words)] = append(index[[2]byte(words)], topicPhrase{words, topic})
		}
	}
	return index
}()

// TopicsOf finds what a text is about.
func TopicsOf(text string) (topics Topic) {
	var buffer [256]byte
	for words := appendWords(buffer[:0], text); len(words) > 0; words = words[bytes.IndexByte(words, ' ')+1:] {
		for _, phrase := range phrasesByStart[[2]byte(words)] {
			if bytes.HasPrefix(words, phrase.words) {
				topics |= phrase.topic
			}
		}
	}
	return topics
}

// appendWords appends a text's words and numbers in lower case, with a space after each. A root sign and each ideograph is a word.
func appendWords(words []byte, text string) []byte {
	last := ' '
	for _, r := range token.Normalize(text) {
		if !unicode.IsLetter(r) && !unicode.IsDigit(r) && r != token.Root {
			r = ' '
		}
		if last != ' ' && (r == ' ' || unicode.IsDigit(r) != unicode.IsDigit(last) || standsAlone(r) || standsAlone(last)) {
			words = append(words, ' ')
		}
		if last = r; r != ' ' {
			words = utf8.AppendRune(words, r)
		}
	}
	if last != ' ' {
		words = append(words, ' ')
	}
	return words
}

func standsAlone(r rune) bool {
	return r > unicode.MaxLatin1 && (r == token.Root || unicode.Is(unicode.Han, r))
}
