package vocab

import "sarcheck/internal/filing"

// In these tables a space parts two entries. Within an entry, spaces, hyphens
// and dots are left out, so "tuneup" also matches "Tune-up" and "tune u p".
// Plurals and one-letter slips of long words need no entry.

var conceptWords = map[Concepts]string{
	Of(Frequency):           "frequency frequencies freq frq vfreq frequenz 频率 頻率 频点 周波数 주파수",
	Of(Frequency, Root):     "vf",
	Of(Channel):             "channel ch chan chnl kanal 信道 通道 频道 頻道 チャネル 채널",
	Of(Mode):                "mode modulation technology band radio protocol type configuration standard function transmitter 模式 调制 調變",
	Of(Low):                 "low lowest lower bottom 低",
	Of(Middle):              "middle mid 中间",
	Of(High):                "high upper 高",
	Of(High, Max):           "highest top",
	Of(Power):               "power pwr output pout leistung 功率 電力 出力 전력 출력",
	Of(Measured):            "measured meas actual reading 实测 實測 测量 測量 量測",
	Of(Conducted):           "conducted cond 传导 傳導",
	Of(Nominal):             "nominal nom target rated declared typical 标称 標稱 目标 目標 额定",
	Of(Nominal, Aside):      "setting powerindex", // an index, unless it has a unit
	Of(Tolerance):           "tolerance tol vary variation deviation toleranz 容差 公差 误差 誤差 偏差",
	Of(TuneUp):              "tuneup tup tu ptuneup turnup tunup tune tuned tuning 调谐 調諧 调整 調整",
	Of(TuneUp, Max):         "tuneuplimit tuneuptolerancelimit tolerancelimit tuneuplimits productionlimit uppertolerance upperlimit upperbound",
	Of(Tolerance, Min):      "lowertolerance",
	Of(Max):                 "max maximum maxima maximal worst strongest largest greatest 最大 最高 최대",
	Of(Max, Power):          "pmax",
	Of(Min):                 "min minimum weakest lowerlimit 最小 최소",
	Of(Average):             "average averaged avg av ave rms mean 平均",
	Of(TimeAveraged):        "timeaveraged timeaverage timeavg frameaveraged frameaverage sourcebased timebased 时间平均",
	Of(TimeAveraged, Power): "pavg",
	Of(Peak):                "peak pk 峰值",
	Of(Including):           "including contain contains containing considering considered allowing include included incl inclusive with plus after 含",
	Of(Rounded):             "rounded round rounding roundoff comparison compared whichever higherof largerof greaterof panderp porerp poweranderp powerorerp conductedanderp conductedorerp nearestmw max(p, max(erp, max(power,",
	Of(Duty):                "duty dutycycle dutyfactor dutyratio divisionfactor averagefactor dc dcf 占空比 佔空比",
	Of(Gain):                "gain gewinn 增益 利得 이득",
	Of(Antenna):             "antenna ant 天线 天線",
	Of(Chains):              "ntx nant ntxchains txchains transmitchains chains numberofchains noofchains numberoftx nooftx numberoftxchains numberofantennas noofantennas numberofports noofports numberoftransmitters antennacount chaincount",
	Of(PerChain):            "perchain perport perantenna pertx eachchain eachport eachantenna singlechain",
	Of(Directional):         "directional composite",
	Of(Directional, Gain):   "dg dirgain",
	Of(Array, Gain):         "arraygain beamforminggain bfgain txbfgain beamforminggainfactor amplifiergain ampgain pagain boostergain",
	Of(Net, Gain):           "netgain netantennagain effectivegain effectiveantennagain systemgain",
	Of(Correlated):          "correlated beamforming beamformed beamform txbf bf coherent",
	Of(Uncorrelated):        "uncorrelated noncorrelated nonbeamforming nonbf nontxbf cdd cyclicdelay stbc sdm spatialmultiplexing incoherent",
	Of(SISO):                "siso",
	Of(Streams):             "nss spatialstream spatialstreams",
	Of(OnTime): "ontime onfor transmitsfor transmitfor activefor ton txon txontime timeon transmittime transmissiontime txtime transmitduration transmissionduration pulsewidth pulselength pulseduration " +
		"burstlength burstduration burstwidth bursttime packetlength packetduration chirplength chirpduration chirptime dwelltime airtime timeonair activetime",
	Of(OffTime):         "offtime offfor idle asleep sleeps standby toff txoff idletime",
	Of(Period):          "period interval cycletime frametime framelength frameduration repetitiontime pri totaltime observationtime ton+toff ton+off on+off on+offtime txon+txoff",
	Of(Recurs):          "every inany ineach withinany frameof eachframe onceper",
	Of(Bursts):          "burst bursts pulse pulses chirp chirps packet packets transmissions hops",
	Of(Slots):           "slot slots timeslot timeslots",
	Of(OfTheTime):       "ofthetime oftime thetime",
	Of(Numeric):         "numeric numerical linear lin num numericgain gainratio gainfactor",
	Of(Loss):            "loss insertionloss connectorloss splitterloss switchloss pathloss attenuation cable coax feeder 损耗 損耗",
	Of(EIRP):            "eirp radiated isotropic isotropically includinggain includingantennagain includingtheantennagain inclgain inclantennagain 辐射",
	Of(ERP):             "erp effectiveradiatedpower",
	Of(Field):           "field fieldstrength emission fs 场强",
	Of(Distance):        "distance dist separation sep gap spacing radius abstand 距离 距離 间距 거리",
	Of(Distance, Min):   "dmin",
	Of(Safe):            "safe safety keepout compliancedistance compliantdistance mpedistance compliance boundary 安全",
	Of(Size):            "size dimension length width height thickness diameter wavelength λ lambda",
	Of(Result):          "result res calculated calculation calc computed value answer exclusionratio score index ergebnis 结果 結果 计算 計算 결과",
	Of(Limit):           "limit lim tl referencelevel limitation threshold thresh allowed allows allowable permitted permits 60/f permissible criteria criterion ceiling pth erpth plimit plim grenzwert numericthreshold tableentry tablevalue tableb2 限值 限制 阈值 閾值 门限 門檻 기준",
	Of(Verdict):         "verdict conclusion outcome judgement judgment status decision 结论 結論 判定",
	Of(Exclusion):       "exclusion excl exemption blanketexemption 1mwexemption 1mwtestexemption 豁免 排除",
	Of(Exclusion, Pass): "excluded exempt exempted waived omitted skipped unnecessary 免除",
	Of(Service):         "service part22 part24 part27 part90 part96 22.913 24.232 27.50",
	Of(Density):         "density powerdensity 功率密度",
	Of(MPE):             "mpe maximumpermissibleexposure",
	Of(Ratio):           "ratio fraction quotient proportion percentage oflimit ofthelimit contribution power/limit powerdensity/limit p/pth erp/pth erp/erpth 比值",
	Of(Sum):             "sum total summation summed combined aggregate σ ∑ ter 总和 合计",
	Of(SAR):             "sar",
	Of(Estimated):       "estimated estimate estimation est",
	Of(Simultaneous):    "simultaneous simultaneously together concurrent concurrently colocated colocation collocated sametime 同时 同時",
	Of(SPLSR):           "splsr",
	Of(Extremity):       "extremity extremities 10g 10gram limb wrist wristband ankle finger handheldonly handhelduse handheldoperation 四肢",
	Of(Body):            "body head torso headset headphone earphone earbud inear hearingaid glasses eyewear helmet neck necklace pendant chest waist mouth frontofface heldtoface 1g 1gram",
	Of(Occupational):    "occupational controlled",
	Of(General):         "uncontrolled generalpopulation generalpublic",
	Of(Pass):            "pass passed passes complies comply complied compliant ok met meet fulfilled satisfied conform ✓ ✔ 通过 通過 合格 符合",
	Of(Fail):            "fail failed fails noncompliant ng exceeded exceeds 不合格 不通过 不符合",
	Of(Yes):             "yes true 是",
	Of(Not):             "no not never cannot none neither nor without false doesn don won isn 否 不 无 無",
	Of(Required):        "required require needed need necessary measure must shall 需要",
	Of(Test):            "test testing evaluation measurement 测试 測試",
	Of(Under):           "under below less lessthan lowerthan smallerthan upto notexceed notexceeding notover notabove nomorethan notmorethan notgreaterthan nogreaterthan within against vs versus 小于",
	Of(Over):            "above over beyond greater greaterthan morethan higherthan atleast 大于",
	Of(Copula):          "is are was were be of equal equalto about approximately gives yields 为 為",
	Of(At):              "at @",
	Of(Root):            "sqrt sqr root squareroot",
	Of(FCC):             "fcc kdb cfr 47cfr usa 1.1307 2.1093 15.247(i 15.407(f",
	Of(Unrelated):       "rating maximumload maxload ratedload charging charger battery adapter supply consumption loudspeaker audio crystal oscillator clock",
	Of(Emission):        "polarization polarisation polarity azimuth turntable quasipeak qp antennafactor correctionfactor correctfactor detector overlimit",
	Of(Calibration):     "calibration calibrated caldue caldate duedate",
	Of(NearField):       "nearfield aperture rnf rff snf sff",
	// These hold a word of the trade in another sense, or are one letter from one.
	Of(): "bottomface bottomside bottomedge bottomsurface topface topside topedge topsurface step1 step2 step3 step4 step5 step6 step7 step8 step9 " +
		"farfield omnidirectional unidirectional bidirectional composition controller confirm exception frequent friction sitting shipped weather sometime compiled",
	Of(Aside):             "interpolation interpolating bandwidth bw rate averagingtime margin powermargin compliancemargin powercompliancemargin safetymargin headroom uncertainty erp20 erp20cm note remark serial temperature voltage page item",
	Of(Power, Letter):     "p pt",
	Of(Distance, Letter):  "d r",
	Of(Gain, Letter):      "g gt",
	Of(Density, Letter):   "s pd",
	Of(Frequency, Letter): "f",
	Of(Field, Letter):     "e",
}

var moodWords = map[Mood]string{
	Conditional: "if when whenever unless whether otherwise",
	Able:        "can may able capable support supported possible both all",
	Changed:     "changed revised updated corrected amended reduced lowered increased raised",
	RuledOut:    "n/a disabled prohibited prevented prevent prevents prohibit prohibits precludes inhibits unsupported blocked",
	Either:      "either or",
	Instructs:   "installed manual instructions",
	Already:     "already",
}

var categoryWords = map[Category]string{
	Portable: "portable",
	Mobile:   "mobile fixed",
	Handheld: "handheld",
}

// gsmWords name the technologies that transmit in some of eight time slots.
const gsmWords = "gsm gprs egprs gsm850 gprs850 edge850 gsm1900 pcs1900 gprs1900 edge1900"

// antennaWords name one antenna when its number follows.
const antennaWords = "ant antenna chain core port antport antennaport"

var citationWords = map[filing.Procedure]string{
	filing.D01:                       "d01 4.3.1",
	filing.D04:                       "d04 1.1307(b)(3",
	filing.D04 | filing.OneMilliwatt: "1mwtestexemption 1mwexemption 1mwblanket blanketexemption 1.1307(b)(3)(i)(a",
	filing.D04 | filing.SARBased:     "sarbased 1.1307(b)(3)(i)(b",
	filing.D04 | filing.MPEBased:     "mpebased 1.1307(b)(3)(i)(c",
	filing.MPE:                       "1.1310 2.1091 oet65 bulletin65",
	filing.RSS102:                    "rss ised ic canada canadian",
	rss102:                           "rss102 safetycode6",
	rss102 | filing.Issue5:           issuesOfRSS102("5"),
	rss102 | filing.Issue6:           issuesOfRSS102("6"),
	rss102 | filing.EarlierIssue:     issuesOfRSS102("1", "2", "3", "4"),
	filing.OtherCountry: "en62311 iec62311 en62479 iec62479 en50360 en50364 en50371 en50383 en50385 en50566 en50663 en50665 " +
		"1999/519 2014/53/eu as/nzs2772 as/nzs2772.2 arpansa",
	filing.SixtyOverF: "60/f",
}

const rss102 = filing.RSS102 | filing.RSS102ByName

// issuesOfRSS102 spells each issue with the standard's name, since other standards have issues too.
func issuesOfRSS102(numbers ...string) (entries string) {
	for _, n := range numbers {
		entries += " rss102issue" + n + " rss102,issue" + n + " rss102(issue" + n + " rss102:issue" + n + " rss102i" + n + " issue" + n + "ofrss102"
	}
	return entries
}

// impliedCitations are words of the concept table that also name a procedure.
var impliedCitations = map[string]filing.Procedure{
	"pth":       filing.SARBased,
	"erpth":     filing.MPEBased,
	"p/pth":     filing.SARBased,
	"erp/pth":   filing.SARBased,
	"erp/erpth": filing.MPEBased,
}

// secondsIn has the units of time. The token scanner knows only some of them as units.
var secondsIn = map[string]float64{
	"ns": 1e-9, "us": 1e-6, "usec": 1e-6, "microseconds": 1e-6, "ms": 1e-3, "msec": 1e-3, "milliseconds": 1e-3,
	"s": 1, "sec": 1, "secs": 1, "second": 1, "seconds": 1, "min": 60, "mins": 60, "minute": 60, "minutes": 60, "hour": 3600, "hours": 3600,
}

// countWords and shareWords are the numbers that labs spell out.
var (
	countWords = map[string]float64{"a": 1, "one": 1, "two": 2, "three": 3, "four": 4, "five": 5, "six": 6, "seven": 7, "eight": 8, "nine": 9, "ten": 10}
	shareWords = map[string]float64{"half": 2, "third": 3, "quarter": 4, "fourth": 4, "fifth": 5, "sixth": 6, "eighth": 8, "tenth": 10, "twentieth": 20, "hundredth": 100}
)
