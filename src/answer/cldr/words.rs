//! The words of dates in each language.
//!
//! `scripts/tables` writes this file from Unicode CLDR 48.2.0, under the licence in `LICENSE-UNICODE`.

use crate::answer::vocabulary::Vocabulary;

/// The letters with accents that the words have.
pub const ACCENTED: &str = "àáâäåçèéêëìíîñòóôöùúûüýāăąčēėěğīľńňőřśşšūųźžưǐțΐάέήίόύώйёїўӑӗӳآأإئṣảậẹịọụủứ";
/// The same letters without them.
pub const UNACCENTED: &str = "aaaaaceeeeiiinoooouuuuyaaaceeegilnnorsssuuzzuitιαεηιουωиеіуаеуااايsaaeiouuu";

pub const AF: &Vocabulary = &Vocabulary {
    pattern: "{d} {n} {y}",
    months: "Januarie|Jan.;Februarie|Feb.;Maart|Mrt.;April|Apr.;Mei;Junie|Jun.;Julie|Jul.;Augustus|Aug.;September|Sep.;Oktober|Okt.;November|Nov.;Desember|Des.",
    weekdays: "Maandag|Ma.;Dinsdag|Di.;Woensdag|Wo.;Donderdag|Do.;Vrydag|Vr.;Saterdag|Sa.;Sondag|So.",
    fillers: "jaar",
    eras: "n.C.|g.j.|ná Christus|gewone jaartelling",
};

pub const AK: &Vocabulary = &Vocabulary {
    pattern: "{d}, {n}, {y}",
    months: "Ɔpɛpɔn|Sanda-Ɔpɛpɔn|S-Ɔ;Ɔgyefoɔ|Kwakwar-Ɔgyefuo|K-Ɔ;Ɔbɛnem|Ebɔw-Ɔbenem|E-Ɔ;Oforisuo|Ebɔbira-Oforisuo|E-O;Kɔtɔnimma|Esusow Aketseaba-Kɔtɔnimba|E-K;Ayɛwohomumu|Obirade-Ayɛwohomumu|O-A;Kutawonsa|Ayɛwoho-Kitawonsa|A-K;Ɔsanaa|Difuu-Ɔsandaa|D-Ɔ;Ɛbɔ|Fankwa-Ɛbɔ|F-Ɛ;Ahinime|Ɔbɛsɛ-Ahinime|Ɔ-A;Obubuo|Ɔberɛfɛw-Obubuo|Ɔ-O;Ɔpɛnimma|Mumu-Ɔpɛnimba|M-Ɔ",
    weekdays: "Dwoada|Dwo|Dwowda;Benada|Ben;Wukuada|Wuk|Wukuda;Yawoada|Yaw|Yawda;Fiada|Fia|Fida;Memeneda|Mem;Sun|Kwa|Kwesida|Kwe",
    fillers: "Afe",
    eras: "KE|KA|Kristo Akyi|Daa Berɛm|Kristo Ekyiri",
};

pub const AM: &Vocabulary = &Vocabulary {
    pattern: "{d} {n} {y}",
    months: "ጃንዋሪ|ጃን|ጃንዩወሪ|ጃንዩ;ፌብሩዋሪ|ፌብ|ፌብሩወሪ|ፌብሩ;ማርች;ኤፕሪል|ኤፕሪ;ሜይ;ጁን;ጁላይ;ኦገስት|ኦገስ;ሴፕቴምበር|ሴፕቴ;ኦክቶበር|ኦክቶ;ኖቬምበር|ኖቬም;ዲሴምበር|ዲሴም",
    weekdays: "ሰኞ|ሰ;ማክሰኞ|ማክሰ|ማ;ረቡዕ|ረ;ሐሙስ|ሐ;ዓርብ|ዓ;ቅዳሜ|ቅ;እሑድ|እ",
    fillers: "፣|ዓመት",
    eras: "ዓ/ም|ዓመተ ምሕረት|መዓ",
};

pub const AR: &Vocabulary = &Vocabulary {
    pattern: "{d} {n} {y}",
    months: "يناير|جانفي|كانون الثاني;فبراير|فيفري|شباط;مارس|آذار;أبريل|أفريل|نيسان|إبريل;مايو|ماي|أيار;يونيو|جوان|حزيران;يوليو|جويلية|تموز|يوليوز;أغسطس|أوت|آب|غشت|أغشت;سبتمبر|أيلول|شتنبر|شتمبر;أكتوبر|تشرين الأول;نوفمبر|تشرين الثاني|نونبر;ديسمبر|كانون الأول|دجنبر|دجمبر",
    weekdays: "الاثنين|إثنين;الثلاثاء|ثلاثاء;الأربعاء|أربعاء;الخميس|خميس;الجمعة|جمعة;السبت|سبت;الأحد|أحد",
    fillers: "السنة",
    eras: "م|ب.م|ميلادي|بعد الميلاد",
};

pub const AS: &Vocabulary = &Vocabulary {
    pattern: "{d} {n}, {y}",
    months: "জানুৱাৰী|জানু;ফেব্ৰুৱাৰী|ফেব্ৰু;মাৰ্চ;এপ্ৰিল;মে’;জুন;জুলাই;আগষ্ট|আগ;ছেপ্তেম্বৰ|ছেপ্তে;অক্টোবৰ|অক্টো;নৱেম্বৰ|নৱে;ডিচেম্বৰ|ডিচে",
    weekdays: "সোমবাৰ|সোম;মঙ্গলবাৰ|মঙ্গল;বুধবাৰ|বুধ;বৃহস্পতিবাৰ|বৃহ;শুক্ৰবাৰ|শুক্ৰ;শনিবাৰ|শনি;দেওবাৰ|দেও",
    fillers: "বছৰ",
    eras: "খ্ৰীঃ|চি. ই.|খ্ৰীষ্টাব্দ",
};

pub const AZ: &Vocabulary = &Vocabulary {
    pattern: "{d} {n} {y}",
    months: "yanvar|yan;fevral|fev;mart|mar;aprel|apr;may;iyun|iyn;iyul|iyl;avqust|avq;sentyabr|sen;oktyabr|okt;noyabr|noy;dekabr|dek",
    weekdays: "bazar ertəsi|B.e.;çərşənbə axşamı|Ç.a.;çərşənbə|Ç.;cümə axşamı|C.a.;cümə|C.;şənbə|Ş.;bazar|B.",
    fillers: "İl",
    eras: "y.e.|b.e.|yeni era|bizim era",
};

pub const AZ_CYRL: &Vocabulary = &Vocabulary {
    pattern: "{d} {n} {y}",
    months: "јанвар|јан;феврал|фев;март|мар;апрел|апр;май;ијун|ијн;ијул|ијл;август|авг;сентјабр|сен;октјабр|окт;нојабр|ној;декабр|дек",
    weekdays: "базар ертәси|Б.Е.;чәршәнбә ахшамы|Ч.А.;чәршәнбә|Ч.;ҹүмә ахшамы|Ҹ.А.;ҹүмә|Ҹ.;шәнбә|Ш.;базар|Б.",
    fillers: "Year",
    eras: "ј.е.|б.е.|јени ера|бизим ера",
};

pub const BA: &Vocabulary = &Vocabulary {
    pattern: "{d} {n}, {y} й.",
    months: "ғинуар|ғин.;февраль|фев.;март|мар.;апрель|апр.;май;июнь|июн.;июль|июл.;август|авг.;сентябрь|сент.;октябрь|окт.;ноябрь|нояб.;декабрь|дек.",
    weekdays: "дүшәмбе|дүш.|дш;шишәмбе|шиш.|шш;шаршамбы|шар.|шр;кесаҙна|кес.|кс;йома|йом.|йм;шәмбе|шәм.|шб;йәкшәмбе|йәк.|йш",
    fillers: "й|йыл",
    eras: "б.э.|беҙҙең эра",
};

pub const BAS: &Vocabulary = &Vocabulary {
    pattern: "{d} {n} {y}",
    months: "Kɔndɔŋ|kɔn;Màcɛ̂l|mac;Màtùmb|mat;Màtop|mto;M̀puyɛ|mpu;Hìlòndɛ̀|hil;Njèbà|nje;Hìkaŋ|hik;Dìpɔ̀s|dip;Bìòôm|bio;Màyɛsèp|may;Lìbuy li ńyèe|liɓ",
    weekdays: "ŋgwà njaŋgumba|nja;ŋgwà ûm|uum;ŋgwà ŋgê|ŋge;ŋgwà mbɔk|mbɔ;ŋgwà kɔɔ|kɔɔ;ŋgwà jôn|jon;ŋgwà nɔ̂y|nɔy",
    fillers: "ŋwìi",
    eras: "m.Y.K|i mbūs Yesù Krǐstò",
};

pub const BE: &Vocabulary = &Vocabulary {
    pattern: "{d} {n} {y}\u{202f}г.",
    months: "студзеня|сту|студзень;лютага|лют|люты;сакавіка|сак|сакавік;красавіка|кра|красавік;мая|май;чэрвеня|чэр|чэрвень;ліпеня|ліп|ліпень;жніўня|жні|жнівень;верасня|вер|верасень;кастрычніка|кас|кастрычнік;лістапада|ліс|лістапад;снежня|сне|снежань",
    weekdays: "панядзелак|пн;аўторак|аў;серада|ср;чацвер|чц;пятніца|пт;субота|сб;нядзеля|нд",
    fillers: "г|год",
    eras: "н.э.|ад нараджэння Хрыстова|нашай эры",
};

pub const BG: &Vocabulary = &Vocabulary {
    pattern: "{d} {n} {y}\u{202f}г.",
    months: "януари|яну;февруари|фев;март;април|апр;май;юни;юли;август|авг;септември|сеп;октомври|окт;ноември|ное;декември|дек",
    weekdays: "понеделник|пн;вторник|вт;сряда|ср;четвъртък|чт;петък|пт;събота|сб;неделя|нд",
    fillers: "г|година",
    eras: "сл.Хр.|сл.н.е.|след Христа|след новата ера",
};

pub const BGC: &Vocabulary = &Vocabulary {
    pattern: "{y} {n} {d}",
    months: "जनवरी;फरवरी;मार्च;अप्रैल;मई;जून;जुलाई;अगस्त;सितम्बर;अक्टूबर;नवम्बर;दिसंबर",
    weekdays: "सोमवार;मंगलवार;बुधवार;बृहस्पतवार;शुक्रवार;शनिवार;ऐतवार",
    fillers: "Year",
    eras: "CE",
};

pub const BHO: &Vocabulary = &Vocabulary {
    pattern: "{y} {n} {d}",
    months: "जनवरी;फरवरी;मार्च;अप्रैल;मई;जून;जुलाई;अगस्त;सितम्बर;अक्टूबर;नवंबर;दिसंबर",
    weekdays: "सोमबार;मंगलबार;बुधबार;बृहस्पतिबार;शुक्रबार;सनीचर;रबीबार",
    fillers: "Year",
    eras: "CE",
};

pub const BN: &Vocabulary = &Vocabulary {
    pattern: "{d} {n}, {y}",
    months: "জানুয়ারি|জানু|জানুয়ারী;ফেব্রুয়ারি|ফেব|ফেব্রুয়ারী;মার্চ;এপ্রিল|এপ্রি;মে;জুন;জুলাই|জুল;আগস্ট|আগ;সেপ্টেম্বর|সেপ|সেপ্ট|সেপ্টেঃ;অক্টোবর|অক্টো|অক্টোঃ;নভেম্বর|নভে|নভেঃ;ডিসেম্বর|ডিসে|ডিসেঃ",
    weekdays: "সোমবার|সোম|সোঃ;মঙ্গলবার|মঙ্গল|মঃ;বুধবার|বুধ|বুঃ;বৃহস্পতিবার|বৃহস্পতি|বৃঃ;শুক্রবার|শুক্র|শুঃ;শনিবার|শনি|শঃ;রবিবার|রবি|রঃ",
    fillers: "বছর",
    eras: "খৃষ্টাব্দ|খ্রিষ্টাব্দ|খ্রিস্টাব্দ|খ্রিঃ|খ্রীষ্টাব্দ",
};

pub const BS: &Vocabulary = &Vocabulary {
    pattern: "{d}. {n} {y}.",
    months: "januar|jan;februar|feb;mart|mar;april|apr;maj;juni|jun;juli|jul;august|aug;septembar|sep;oktobar|okt;novembar|nov;decembar|dec",
    weekdays: "ponedjeljak|pon;utorak|uto;srijeda|sri;četvrtak|čet;petak|pet;subota|sub;nedjelja|ned",
    fillers: "godina",
    eras: "n. e.|nove ere",
};

pub const BS_CYRL: &Vocabulary = &Vocabulary {
    pattern: "{d}. {n} {y}.",
    months: "јануар|јан;фебруар|феб;март|мар;април|апр;мај;јуни|јун;јули|јул;аугуст|ауг;септембар|сеп;октобар|окт;новембар|нов;децембар|дец",
    weekdays: "понедјељак|пон;уторак|уто;сриједа|сри;четвртак|чет;петак|пет;субота|суб;недјеља|нед",
    fillers: "година",
    eras: "н. е.|нове ере",
};

pub const CA: &Vocabulary = &Vocabulary {
    pattern: "{d} {n} del {y}",
    months: "de gener|de gen.|gener|gen.;de febrer|de febr.|febrer|febr.;de març|març;d’abril|d’abr.|abril|abr.;de maig|maig;de juny|juny;de juliol|de jul.|juliol|jul.;d’agost|d’ag.|agost|ag.;de setembre|de set.|setembre|set.;d’octubre|d’oct.|octubre|oct.;de novembre|de nov.|novembre|nov.;de desembre|de des.|desembre|des.",
    weekdays: "dilluns|dl.;dimarts|dt.;dimecres|dc.;dijous|dj.;divendres|dv.;dissabte|ds.;diumenge|dg.",
    fillers: "del|de|any",
    eras: "dC|EC|després de Crist|era cristiana",
};

pub const CEB: &Vocabulary = &Vocabulary {
    pattern: "{n} {d}, {y}",
    months: "Enero|Ene;Pebrero|Peb;Marso|Mar;Abril|Abr;Mayo|May;Hunyo|Hun;Hulyo|Hul;Agosto|Ago;Septiyembre|Sep|Setyembre|Set;Oktubre|Okt;Nobyembre|Nob;Disyembre|Dis",
    weekdays: "Lunes|Lun;Martes|Mar;Miyerkules|Miy;Huwebes|Huw;Biyernes|Biy;Sabado|Sab;Domingo|Dom",
    fillers: "tuig",
    eras: "AD|CE|Anno Domini|Komon nga Panahon|Komong Panahon",
};

pub const CHR: &Vocabulary = &Vocabulary {
    pattern: "{n} {d}, {y}",
    months: "ᎤᏃᎸᏔᏅ|ᎤᏃ;ᎧᎦᎵ|ᎧᎦ;ᎠᏅᏱ|ᎠᏅ;ᎧᏬᏂ|ᎧᏬ;ᎠᏂᏍᎬᏘ|ᎠᏂ;ᏕᎭᎷᏱ|ᏕᎭ;ᎫᏰᏉᏂ|ᎫᏰ;ᎦᎶᏂ|ᎦᎶ;ᏚᎵᏍᏗ|ᏚᎵ;ᏚᏂᏅᏗ|ᏚᏂ;ᏅᏓᏕᏆ|ᏅᏓ;ᎥᏍᎩᏱ|ᎥᏍ",
    weekdays: "ᎤᎾᏙᏓᏉᏅᎯ|ᏉᏅᎯ|ᏅᎯ;ᏔᎵᏁᎢᎦ|ᏔᎵᏁ|ᏔᎵ;ᏦᎢᏁᎢᎦ|ᏦᎢᏁ|ᏦᎢ;ᏅᎩᏁᎢᎦ|ᏅᎩᏁ|ᏅᎩ;ᏧᎾᎩᎶᏍᏗ|ᏧᎾᎩ|ᏧᎾ;ᎤᎾᏙᏓᏈᏕᎾ|ᏈᏕᎾ|ᏕᎾ;ᎤᎾᏙᏓᏆᏍᎬ|ᏆᏍᎬ|ᏍᎬ",
    fillers: "ᎤᏕᏘᏴᏌᏗᏒᎢ",
    eras: "AD|CE|ᎠᏃ ᏙᎻᏂ|ᏯᏃᏉ ᏱᎬᏍᏛᏭ ᎠᏓᎴᏂᏍᎬ",
};

pub const CS: &Vocabulary = &Vocabulary {
    pattern: "{d}. {n} {y}",
    months: "ledna|led|leden;února|úno|únor;března|bře|březen;dubna|dub|duben;května|kvě|květen;června|čvn|červen;července|čvc|červenec;srpna|srp|srpen;září|zář;října|říj|říjen;listopadu|lis|listopad;prosince|pro|prosinec",
    weekdays: "pondělí|po;úterý|út;středa|st;čtvrtek|čt;pátek|pá;sobota|so;neděle|ne",
    fillers: "rok",
    eras: "n. l.|našeho letopočtu",
};

pub const CV: &Vocabulary = &Vocabulary {
    pattern: "{y}, {n}, {d}",
    months: "кӑрлач|кӑр.;нарӑс|нар.;пуш;ака;ҫу;ҫӗртме|ҫӗрт.|ҫӗр.;утӑ;ҫурла|ҫур.;авӑн;юпа;чӳк;раштав|раш.",
    weekdays: "тунти кун|тн|тун.;ытлари кун|ыт|ытл.;юн кун|юн;кӗҫнерни кун|кҫ|кӗҫ.;эрне кун|эр;шӑмат кун|шм|шӑм.;вырсарни кун|вр|выр.",
    fillers: "ҫ|ҫул",
    eras: "х.\u{202f}с.|хальхи саманари|х. э.|Христос ҫуралнӑ кунран|хальхи эрӑ",
};

pub const CY: &Vocabulary = &Vocabulary {
    pattern: "{d} {n} {y}",
    months: "Ionawr|Ion;Chwefror|Chwef|Chw;Mawrth|Maw;Ebrill|Ebr;Mai;Mehefin|Meh;Gorffennaf|Gorff|Gor;Awst;Medi;Hydref|Hyd;Tachwedd|Tach;Rhagfyr|Rhag",
    weekdays: "Dydd Llun|Llun|Ll;Dydd Mawrth|Maw|Ma;Dydd Mercher|Mer|Me;Dydd Iau|Iau|Ia;Dydd Gwener|Gwen|Gw|Gwe;Dydd Sadwrn|Sad|Sa;Dydd Sul|Sul|Su",
    fillers: "blwyddyn",
    eras: "OC|CYCY|Oed Crist|Cyfnod Cyffredin",
};

pub const DA: &Vocabulary = &Vocabulary {
    pattern: "{d}. {n} {y}",
    months: "januar|jan.;februar|feb.;marts|mar.;april|apr.;maj;juni|jun.;juli|jul.;august|aug.;september|sep.;oktober|okt.;november|nov.;december|dec.",
    weekdays: "mandag|man.|ma.;tirsdag|tirs.|ti.;onsdag|ons.|on.;torsdag|tors.|to.;fredag|fre.|fr.;lørdag|lør.|lø.;søndag|søn.|sø.",
    fillers: "den|år",
    eras: "e.Kr.|v.t.|efter Kristus|vesterlandsk tidsregning",
};

pub const DE: &Vocabulary = &Vocabulary {
    pattern: "{d}. {n} {y}",
    months: "Januar|Jan.|Jänner;Februar|Feb.;März|Mär;April|Apr.;Mai;Juni|Jun;Juli|Jul;August|Aug.;September|Sept.|Sep;Oktober|Okt.;November|Nov.;Dezember|Dez.",
    weekdays: "Montag|Mo.;Dienstag|Di.;Mittwoch|Mi.;Donnerstag|Do.;Freitag|Fr.;Samstag|Sa.;Sonntag|So.",
    fillers: "Jahr",
    eras: "n. Chr.|u. Z.|unserer Zeitrechnung",
};

pub const DSB: &Vocabulary = &Vocabulary {
    pattern: "{d}. {n} {y}",
    months: "januara|jan.|januar;februara|feb.|februar;měrca|měr.|měrc;apryla|apr.|apryl;maja|maj.;junija|jun.|junij;julija|jul.|julij;awgusta|awg.|awgust;septembra|sep.|september;oktobra|okt.|oktober;nowembra|now.|nowember;decembra|dec.|december",
    weekdays: "pónjeźele|pón|pó;wałtora|wał|wa;srjoda|srj|sr;stwórtk|stw|st;pětk|pět|pě;sobota|sob|so;njeźela|nje|nj",
    fillers: "lěto",
    eras: "pó Chr.n.|n.l.c.|pó Kristusowem naroźenju|našogo licenja casa",
};

pub const DUA: &Vocabulary = &Vocabulary {
    pattern: "{d} {n} {y}",
    months: "dimɔ́di|di;ŋgɔndɛ|ŋgɔn;sɔŋɛ|sɔŋ;diɓáɓá|diɓ;emiasele|emi;esɔpɛsɔpɛ|esɔ;madiɓɛ́díɓɛ́|mad;diŋgindi|diŋ;nyɛtɛki|nyɛt;mayésɛ́|may;tiníní|tin;eláŋgɛ́|elá",
    weekdays: "mɔ́sú|mɔ́s;kwasú|kwa;mukɔ́sú|muk;ŋgisú|ŋgi;ɗónɛsú|ɗón;esaɓasú|esa;éti|ét",
    fillers: "mbú",
    eras: "mb.Ys|mbúsa kwédi a Yés",
};

pub const EL: &Vocabulary = &Vocabulary {
    pattern: "{d} {n} {y}",
    months: "Ιανουαρίου|Ιαν|Ιανουάριος;Φεβρουαρίου|Φεβ|Φεβρουάριος;Μαρτίου|Μαρ|Μάρτιος;Απριλίου|Απρ|Απρίλιος;Μαΐου|Μαΐ|Μάιος;Ιουνίου|Ιουν|Ιούνιος;Ιουλίου|Ιουλ|Ιούλιος;Αυγούστου|Αυγ|Αύγουστος;Σεπτεμβρίου|Σεπ|Σεπτέμβριος;Οκτωβρίου|Οκτ|Οκτώβριος;Νοεμβρίου|Νοε|Νοέμβριος;Δεκεμβρίου|Δεκ|Δεκέμβριος",
    weekdays: "Δευτέρα|Δευ|Δε;Τρίτη|Τρί|Τρ;Τετάρτη|Τετ|Τε;Πέμπτη|Πέμ|Πέ;Παρασκευή|Παρ|Πα;Σάββατο|Σάβ|Σά;Κυριακή|Κυρ|Κυ",
    fillers: "έτος",
    eras: "μ.Χ.|ΚΧ|μετά Χριστόν|Κοινή Χρονολογία",
};

pub const EN: &Vocabulary = &Vocabulary {
    pattern: "{d} {n} {y}",
    months: "January|Jan;February|Feb;March|Mar;April|Apr;May;June|Jun;July|Jul;August|Aug;September|Sept|Sep;October|Oct;November|Nov;December|Dec",
    weekdays: "Monday|Mon|Mo;Tuesday|Tue|Tu;Wednesday|Wed|We;Thursday|Thu|Th;Friday|Fri|Fr;Saturday|Sat|Sa;Sunday|Sun|Su",
    fillers: "year",
    eras: "AD|CE|Anno Domini|Common Era",
};

pub const EN_DSRT: &Vocabulary = &Vocabulary {
    pattern: "{y} {n} {d}",
    months: "𐐖𐐰𐑌𐐷𐐭𐐯𐑉𐐨|𐐖𐐰𐑌;𐐙𐐯𐐺𐑉𐐭𐐯𐑉𐐨|𐐙𐐯𐐺;𐐣𐐪𐑉𐐽|𐐣𐐪𐑉;𐐁𐐹𐑉𐐮𐑊|𐐁𐐹𐑉;𐐣𐐩;𐐖𐐭𐑌;𐐖𐐭𐑊𐐴|𐐖𐐭𐑊;𐐂𐑀𐐲𐑅𐐻|𐐂𐑀;𐐝𐐯𐐹𐐻𐐯𐑋𐐺𐐲𐑉|𐐝𐐯𐐹;𐐉𐐿𐐻𐐬𐐺𐐲𐑉|𐐉𐐿𐐻;𐐤𐐬𐑂𐐯𐑋𐐺𐐲𐑉|𐐤𐐬𐑂;𐐔𐐨𐑅𐐯𐑋𐐺𐐲𐑉|𐐔𐐨𐑅",
    weekdays: "𐐣𐐲𐑌𐐼𐐩|𐐣𐐲𐑌;𐐓𐐭𐑆𐐼𐐩|𐐓𐐭𐑆;𐐎𐐯𐑌𐑆𐐼𐐩|𐐎𐐯𐑌;𐐛𐐲𐑉𐑆𐐼𐐩|𐐛𐐲𐑉;𐐙𐑉𐐴𐐼𐐩|𐐙𐑉𐐴;𐐝𐐰𐐻𐐲𐑉𐐼𐐩|𐐝𐐰𐐻;𐐝𐐲𐑌𐐼𐐩|𐐝𐐲𐑌",
    fillers: "𐐏𐐨𐑉",
    eras: "𐐈𐐔|𐐈𐑌𐐬 𐐔𐐱𐑋𐐮𐑌𐐨",
};

pub const EN_SHAW: &Vocabulary = &Vocabulary {
    pattern: "{y} {n} {d}",
    months: "·𐑡𐑨𐑙𐑘𐑭𐑢𐑺𐑰|·𐑡𐑨;·𐑓𐑧𐑚𐑘𐑵𐑢𐑺𐑰|·𐑓𐑧;·𐑥𐑸𐑗|·𐑥𐑸;·𐑱𐑐𐑮𐑭𐑤|·𐑱𐑐;·𐑥𐑱;·𐑡𐑵𐑯|·𐑡𐑵;·𐑡𐑫𐑤𐑲|·𐑡𐑫;·𐑪𐑜𐑭𐑕𐑑|·𐑪𐑜;·𐑕𐑧𐑐𐑑𐑧𐑥𐑚𐑸|·𐑕𐑧;·𐑷𐑒𐑑𐑴𐑚𐑸|·𐑷𐑒;·𐑯𐑴𐑝𐑧𐑥𐑚𐑸|·𐑯𐑴;·𐑛𐑭𐑕𐑧𐑥𐑚𐑸|·𐑛𐑭",
    weekdays: "·𐑥𐑭𐑙𐑛𐑱|·𐑥𐑭;·𐑑𐑵𐑟𐑛𐑱|·𐑑𐑵;·𐑢𐑧𐑙𐑟𐑛𐑱|·𐑢𐑧;·𐑔𐑻𐑟𐑛𐑱|·𐑔𐑻;·𐑓𐑮𐑲𐑛𐑱|·𐑓𐑮;·𐑕𐑨𐑛𐑻𐑛𐑱|·𐑕𐑨;·𐑕𐑭𐑙𐑛𐑱|·𐑕𐑭",
    fillers: "𐑘𐑽",
    eras: "𐑨𐑛|𐑨𐑙𐑴 𐑛𐑪𐑥𐑦𐑙𐑰",
};

pub const ES: &Vocabulary = &Vocabulary {
    pattern: "{d} de {n} de {y}",
    months: "enero|ene;febrero|feb;marzo|mar;abril|abr;mayo|may;junio|jun;julio|jul;agosto|ago;septiembre|sept|sep|setiembre|set.;octubre|oct;noviembre|nov;diciembre|dic",
    weekdays: "lunes|lun|LU;martes|mar|MA;miércoles|mié|MI;jueves|jue|JU;viernes|vie|VI;sábado|sáb|SA;domingo|dom|DO",
    fillers: "de|año",
    eras: "d. C.|e. c.|después de Cristo|era común",
};

pub const ET: &Vocabulary = &Vocabulary {
    pattern: "{d}. {n} {y}",
    months: "jaanuar|jaan;veebruar|veebr;märts;aprill|apr;mai;juuni;juuli;august|aug;september|sept;oktoober|okt;november|nov;detsember|dets",
    weekdays: "esmaspäev|E;teisipäev|T;kolmapäev|K;neljapäev|N;reede|R;laupäev|L;pühapäev|P",
    fillers: "aasta",
    eras: "pKr|m.a.j|pärast Kristust|meie ajaarvamise järgi",
};

pub const EU: &Vocabulary = &Vocabulary {
    pattern: "{y}(e)ko {n}ren {d}(a)",
    months: "urtarrila|urt.;otsaila|ots.;martxoa|mar.;apirila|api.;maiatza|mai.;ekaina|eka.;uztaila|uzt.;abuztua|abu.;iraila|ira.;urria|urr.;azaroa|aza.;abendua|abe.",
    weekdays: "astelehena|al.;asteartea|ar.;asteazkena|az.;osteguna|og.;ostirala|or.;larunbata|lr.;igandea|ig.",
    fillers: "e|ko|ren|a|urteko|urtea",
    eras: "K.o.|o.a.|Kristo ondoren|oraingo aroa|G.a.|Gure aroa",
};

pub const FA: &Vocabulary = &Vocabulary {
    pattern: "{d} {n} {y}",
    months: "ژانویهٔ|ژانویه|جنوری|جنو;فوریهٔ|فوریه|فبروری;مارس|مارچ;آوریل|اپریل;مهٔ|مه|می;ژوئن|جون;ژوئیهٔ|ژوئیه|جولای|جول;اوت|اگست;سپتامبر|سپتمبر;اکتبر|اکتوبر;نوامبر|نومبر;دسامبر|دسمبر|دسم",
    weekdays: "دوشنبه|۲ش;سه\u{200c}شنبه|۳ش;چهارشنبه|۴ش;پنجشنبه|۵ش;جمعه|ج;شنبه|ش;یکشنبه|۱ش",
    fillers: "سال",
    eras: "م.|د.م.|میلادی|دوران مشترک",
};

pub const FI: &Vocabulary = &Vocabulary {
    pattern: "{d}. {n} {y}",
    months: "tammikuuta|tammi|tammikuu|tammik.;helmikuuta|helmi|helmikuu|helmik.;maaliskuuta|maalis|maaliskuu|maalisk.;huhtikuuta|huhti|huhtikuu|huhtik.;toukokuuta|touko|toukokuu|toukok.;kesäkuuta|kesä|kesäkuu|kesäk.;heinäkuuta|heinä|heinäkuu|heinäk.;elokuuta|elo|elokuu|elok.;syyskuuta|syys|syyskuu|syysk.;lokakuuta|loka|lokakuu|lokak.;marraskuuta|marras|marraskuu|marrask.;joulukuuta|joulu|joulukuu|jouluk.",
    weekdays: "maanantaina|ma|maanantai;tiistaina|ti|tiistai;keskiviikkona|ke|keskiviikko;torstaina|to|torstai;perjantaina|pe|perjantai;lauantaina|la|lauantai;sunnuntaina|su|sunnuntai",
    fillers: "vuosi",
    eras: "jKr.|jaa.|jälkeen Kristuksen syntymän|jälkeen ajanlaskun alun",
};

pub const FIL: &Vocabulary = &Vocabulary {
    pattern: "{n} {d}, {y}",
    months: "Enero|Ene;Pebrero|Peb;Marso|Mar;Abril|Abr;Mayo|May;Hunyo|Hun;Hulyo|Hul;Agosto|Ago;Setyembre|Set;Oktubre|Okt;Nobyembre|Nob;Disyembre|Dis",
    weekdays: "Lunes|Lun|Lu;Martes|Mar|Ma;Miyerkules|Miy|Mi;Huwebes|Huw|Hu;Biyernes|Biy|Bi;Sabado|Sab|Sa;Linggo|Lin|Li",
    fillers: "taon",
    eras: "AD|CE|Anno Domini|Common Era",
};

pub const FR: &Vocabulary = &Vocabulary {
    pattern: "{d} {n} {y}",
    months: "janvier|janv.|jan.;février|févr.|fév.;mars|mar.;avril|avr.;mai;juin|jui.;juillet|juil.|juill.;août;septembre|sept.;octobre|oct.;novembre|nov.;décembre|déc.",
    weekdays: "lundi|lun.|lu;mardi|mar.|ma;mercredi|mer.|me;jeudi|jeu.|je;vendredi|ven.|ve;samedi|sam.|sa;dimanche|dim.|di",
    fillers: "année",
    eras: "ap. J.-C.|EC|après Jésus-Christ|de l’ère commune|de l’ère chrétienne",
};

pub const GA: &Vocabulary = &Vocabulary {
    pattern: "{d} {n} {y}",
    months: "Eanáir|Ean;Feabhra|Feabh;Márta;Aibreán|Aib;Bealtaine|Beal;Meitheamh|Meith;Iúil;Lúnasa|Lún;Meán Fómhair|MFómh;Deireadh Fómhair|DFómh;Samhain|Samh;Nollaig|Noll",
    weekdays: "Dé Luain|Luan|Lu;Dé Máirt|Máirt|Má;Dé Céadaoin|Céad|Cé;Déardaoin|Déar|Dé;Dé hAoine|Aoine|Ao;Dé Sathairn|Sath|Sa;Dé Domhnaigh|Domh|Do",
    fillers: "bliain",
    eras: "AD|CR|Anno Domini|Comh-Ré",
};

pub const GD: &Vocabulary = &Vocabulary {
    pattern: "{d}mh {n} {y}",
    months: "dhen Fhaoilleach|Faoi|Am Faoilleach;dhen Ghearran|Gearr|An Gearran;dhen Mhàrt|Màrt|Am Màrt;dhen Ghiblean|Gibl|An Giblean;dhen Chèitean|Cèit|An Cèitean;dhen Ògmhios|Ògmh|An t-Ògmhios;dhen Iuchar|Iuch|An t-Iuchar;dhen Lùnastal|Lùna|An Lùnastal;dhen t-Sultain|Sult|An t-Sultain;dhen Dàmhair|Dàmh|An Dàmhair;dhen t-Samhain|Samh|An t-Samhain;dhen Dùbhlachd|Dùbh|An Dùbhlachd",
    weekdays: "DiLuain|DiL|Lu;DiMàirt|DiM|Mà;DiCiadain|DiC|Ci;DiarDaoin|Dia|Da;DihAoine|Dih|hA;DiSathairne|DiS|Sa;DiDòmhnaich|DiD|Dò",
    fillers: "mh|bliadhna",
    eras: "AD|An dèidh Chrìosta|dhen linn choitcheann",
};

pub const GL: &Vocabulary = &Vocabulary {
    pattern: "{d} de {n} de {y}",
    months: "xaneiro|xan.;febreiro|feb.;marzo|mar.;abril|abr.;maio;xuño;xullo|xul.;agosto|ago.;setembro|set.;outubro|out.;novembro|nov.;decembro|dec.",
    weekdays: "luns|lu.;martes|mar.|ma.;mércores|mér.|mé.;xoves|xov.|xo.;venres|ven.|ve.;sábado|sáb.|sá.;domingo|dom.|do.",
    fillers: "de|ano",
    eras: "d.C.|e.c.|despois de Cristo|da era común",
};

pub const GU: &Vocabulary = &Vocabulary {
    pattern: "{d} {n}, {y}",
    months: "જાન્યુઆરી|જાન્યુ;ફેબ્રુઆરી|ફેબ્રુ;માર્ચ;એપ્રિલ;મે;જૂન;જુલાઈ;ઑગસ્ટ;સપ્ટેમ્બર|સપ્ટે;ઑક્ટોબર|ઑક્ટો;નવેમ્બર|નવે;ડિસેમ્બર|ડિસે",
    weekdays: "સોમવાર|સોમ|સો;મંગળવાર|મંગળ|મં;બુધવાર|બુધ|બુ;ગુરુવાર|ગુરુ|ગુ;શુક્રવાર|શુક્ર|શુ;શનિવાર|શનિ|શ;રવિવાર|રવિ|ર",
    fillers: "વર્ષ",
    eras: "ઈ.સ.|સા.યુ.|ઇસવીસન|સામાન્ય યુગ",
};

pub const HA: &Vocabulary = &Vocabulary {
    pattern: "{d} {n}, {y}",
    months: "Janairu|Jan;Faburairu|Fab;Maris|Mar;Afirilu|Afi;Mayu|May;Yuni|Yun;Yuli|Yul;Agusta|Agu;Satumba|Sat;Oktoba|Okt;Nuwamba|Nuw;Disamba|Dis",
    weekdays: "Litinin|Lit|Li;Talata|Tal|Ta;Laraba|Lar|Lr;Alhamis|Alh|Al;Jummaʼa|Jum|Ju;Asabar|Asa|As;Lahadi|Lah|Lh",
    fillers: "shekara",
    eras: "BHAI|B.H.Y|Bayan haihuwar annab|Sanannen Zamani",
};

pub const HE: &Vocabulary = &Vocabulary {
    pattern: "{d} ב{n} {y}",
    months: "ינואר|ינו׳;פברואר|פבר׳;מרץ;אפריל|אפר׳;מאי;יוני;יולי;אוגוסט|אוג׳;ספטמבר|ספט׳;אוקטובר|אוק׳;נובמבר|נוב׳;דצמבר|דצמ׳",
    weekdays: "יום שני|יום ב׳|ב׳;יום שלישי|יום ג׳|ג׳;יום רביעי|יום ד׳|ד׳;יום חמישי|יום ה׳|ה׳;יום שישי|יום ו׳|ו׳;יום שבת|שבת|ש׳;יום ראשון|יום א׳|א׳",
    fillers: "ב|שנה",
    eras: "לספירה|CE",
};

pub const HI: &Vocabulary = &Vocabulary {
    pattern: "{d} {n} {y}",
    months: "जनवरी|जन॰;फ़रवरी|फ़र॰;मार्च;अप्रैल;मई;जून;जुलाई|जुल॰;अगस्त|अग॰;सितंबर|सित॰;अक्टूबर|अक्टू॰|अक्तूबर|अक्तू॰;नवंबर|नव॰;दिसंबर|दिस॰",
    weekdays: "सोमवार|सोम|सो;मंगलवार|मंगल|मं;बुधवार|बुध|बु;गुरुवार|गुरु|गु;शुक्रवार|शुक्र|शु;शनिवार|शनि|श;रविवार|रवि|र",
    fillers: "वर्ष",
    eras: "ईस्वी|ईसवी|ईसवी सन",
};

pub const HI_LATN: &Vocabulary = &Vocabulary {
    pattern: "{d} {n}, {y}",
    months: "January|Jan;February|Feb;March|Mar;April|Apr;May;June|Jun;July|Jul;August|Aug;September|Sep|Sept;October|Oct;November|Nov;December|Dec",
    weekdays: "Somwaar|Som|So;Mangalwaar|Mangal|Ma;Budhwaar|Budh|Bu;Guruwaar|Guru|Gu;Shukrawaar|Shukra|Shu;Shaniwaar|Shani|Sha;Raviwaar|Ravi|Ra",
    fillers: "saal",
    eras: "AD|CE|Anno Domini|Common Era",
};

pub const HR: &Vocabulary = &Vocabulary {
    pattern: "{d}. {n} {y}.",
    months: "siječnja|sij|siječanj;veljače|velj|veljača;ožujka|ožu|ožujak;travnja|tra|travanj;svibnja|svi|svibanj;lipnja|lip|lipanj;srpnja|srp|srpanj;kolovoza|kol|kolovoz;rujna|ruj|rujan;listopada|lis|listopad;studenoga|stu|studeni;prosinca|pro|prosinac",
    weekdays: "ponedjeljak|pon;utorak|uto;srijeda|sri;četvrtak|čet;petak|pet;subota|sub;nedjelja|ned",
    fillers: "godina",
    eras: "po. Kr.|n. e.|poslije Krista|nove ere",
};

pub const HSB: &Vocabulary = &Vocabulary {
    pattern: "{d}. {n} {y}",
    months: "januara|jan.|januar;februara|feb.|februar;měrca|měr.|měrc;apryla|apr.|apryl;meje|mej.|meja;junija|jun.|junij;julija|jul.|julij;awgusta|awg.|awgust;septembra|sep.|september;oktobra|okt.|oktober;nowembra|now.|nowember;decembra|dec.|december",
    weekdays: "póndźela|pón|pó;wutora|wut|wu;srjeda|srj|sr;štwórtk|štw|št;pjatk|pja|pj;sobota|sob|so;njedźela|nje|nj",
    fillers: "lěto",
    eras: "po Chr.n.|n.l.č.|po Chrystowym narodźenju|našeho ličenja časa",
};

pub const HT: &Vocabulary = &Vocabulary {
    pattern: "{d} {n} {y}",
    months: "janvier|janv.;février|févr.;mars;avril|avr.;mai;juin;juillet|juil.;août;septembre|sept.;octobre|oct.;novembre|nov.;décembre|déc.",
    weekdays: "lundi|lun.|lu;mardi|mar.|ma;mercredi|mer.|me;jeudi|jeu.|je;vendredi|ven.|ve;samedi|sam.|sa;dimanche|dim.|di",
    fillers: "année",
    eras: "ap. J.-C.|EC|après Jésus-Christ|de l’ère commune",
};

pub const HU: &Vocabulary = &Vocabulary {
    pattern: "{y}. {n} {d}.",
    months: "január|jan.;február|febr.;március|márc.;április|ápr.;május|máj.;június|jún.;július|júl.;augusztus|aug.;szeptember|szept.;október|okt.;november|nov.;december|dec.",
    weekdays: "hétfő|H;kedd|K;szerda|Sze;csütörtök|Cs;péntek|P;szombat|Szo;vasárnap|V",
    fillers: "év",
    eras: "i. sz.|időszámításunk szerint",
};

pub const HY: &Vocabulary = &Vocabulary {
    pattern: "{d} {n}, {y} թ.",
    months: "հունվարի|հնվ|հունվար;փետրվարի|փտվ|փետրվար;մարտի|մրտ|մարտ;ապրիլի|ապր|ապրիլ;մայիսի|մյս|մայիս;հունիսի|հնս|հունիս;հուլիսի|հլս|հուլիս;օգոստոսի|օգս|օգոստոս;սեպտեմբերի|սեպ|սեպտեմբեր;հոկտեմբերի|հոկ|հոկտեմբեր;նոյեմբերի|նոյ|նոյեմբեր;դեկտեմբերի|դեկ|դեկտեմբեր",
    weekdays: "երկուշաբթի|երկ|եկ;երեքշաբթի|երք|եք;չորեքշաբթի|չրք|չք;հինգշաբթի|հնգ|հգ;ուրբաթ|ուր|ու;շաբաթ|շբթ|շբ;կիրակի|կիր|կր",
    fillers: "թ|թ․|տարի",
    eras: "մ.թ.|մ․թ․|Քրիստոսից հետո|մեր թվարկության",
};

pub const ID: &Vocabulary = &Vocabulary {
    pattern: "{d} {n} {y}",
    months: "Januari|Jan;Februari|Feb;Maret|Mar;April|Apr;Mei;Juni|Jun;Juli|Jul;Agustus|Agu;September|Sep;Oktober|Okt;November|Nov;Desember|Des",
    weekdays: "Senin|Sen;Selasa|Sel;Rabu|Rab;Kamis|Kam;Jumat|Jum;Sabtu|Sab;Minggu|Min",
    fillers: "tahun",
    eras: "M|EU|Masehi|Era Umum",
};

pub const IG: &Vocabulary = &Vocabulary {
    pattern: "{d} {n} {y}",
    months: "Jenụwarị|Jen;Febrụwarị|Feb;Maachị|Maa;Epreel|Epr;Mee;Jun|Juu|Juun;Julaị|Jul;Ọgọọst|Ọgọ;Septemba|Sep;Ọktoba|Ọkt;Novemba|Nov;Disemba|Dis",
    weekdays: "Mọnde|Mọn;Tiuzdee|Tiu;Wenezdee|Wen;Tọọzdee|Tọọ;Fraịdee|Fraị;Satọdee|Sat;Sọndee|Sọn",
    fillers: "Afọ",
    eras: "AD|CE|Afọ Kraịst|Oge Afọ|A.K.|OA",
};

pub const IS: &Vocabulary = &Vocabulary {
    pattern: "{d}. {n} {y}",
    months: "janúar|jan.;febrúar|feb.;mars|mar.;apríl|apr.;maí;júní|jún.;júlí|júl.;ágúst|ágú.;september|sep.;október|okt.;nóvember|nóv.;desember|des.",
    weekdays: "mánudagur|mán.|má.;þriðjudagur|þri.|þr.;miðvikudagur|mið.|mi.;fimmtudagur|fim.|fi.;föstudagur|fös.|fö.;laugardagur|lau.|la.;sunnudagur|sun.|su.",
    fillers: "ár",
    eras: "e.Kr.|l.t.|eftir Krist|kristið tímatal",
};

pub const IT: &Vocabulary = &Vocabulary {
    pattern: "{d} {n} {y}",
    months: "gennaio|gen;febbraio|feb;marzo|mar;aprile|apr;maggio|mag;giugno|giu;luglio|lug;agosto|ago;settembre|set;ottobre|ott;novembre|nov;dicembre|dic",
    weekdays: "lunedì|lun;martedì|mar;mercoledì|mer;giovedì|gio;venerdì|ven;sabato|sab;domenica|dom",
    fillers: "anno",
    eras: "d.C.|E.V.|dopo Cristo|Era Volgare",
};

pub const JA: &Vocabulary = &Vocabulary {
    pattern: "{y}年{m}月{d}日",
    months: ";;;;;;;;;;;",
    weekdays: "月曜日|月;火曜日|火;水曜日|水;木曜日|木;金曜日|金;土曜日|土;日曜日|日",
    fillers: "年|月|日",
    eras: "西暦|西暦紀元",
};

pub const JV: &Vocabulary = &Vocabulary {
    pattern: "{d} {n} {y}",
    months: "Januari|Jan;Februari|Feb;Maret|Mar;April|Apr;Mei;Juni|Jun;Juli|Jul;Agustus|Agt;September|Sep;Oktober|Okt;November|Nov;Desember|Des",
    weekdays: "Senin|Sen;Selasa|Sel;Rabu|Rab;Kamis|Kam;Jumat|Jum;Sabtu|Sab;Ahad",
    fillers: "taun",
    eras: "M|EU|Masehi|Era Umum",
};

pub const KA: &Vocabulary = &Vocabulary {
    pattern: "{d} {n}, {y}",
    months: "იანვარი|იან;თებერვალი|თებ;მარტი|მარ;აპრილი|აპრ;მაისი|მაი;ივნისი|ივნ;ივლისი|ივლ;აგვისტო|აგვ;სექტემბერი|სექ;ოქტომბერი|ოქტ;ნოემბერი|ნოე;დეკემბერი|დეკ",
    weekdays: "ორშაბათი|ორშ|ორ;სამშაბათი|სამ|სმ;ოთხშაბათი|ოთხ|ოთ;ხუთშაბათი|ხუთ|ხთ;პარასკევი|პარ|პრ;შაბათი|შაბ|შბ;კვირა|კვი|კვ",
    fillers: "წელი",
    eras: "ახ. წ.|ჩვ. ერა|ახალი წელთაღრიცხვით|ჩვენი ერა",
};

pub const KK: &Vocabulary = &Vocabulary {
    pattern: "{y}\u{202f}ж. {d} {n}",
    months: "қаңтар|қаң.;ақпан|ақп.;наурыз|нау.;сәуір|сәу.;мамыр|мам.;маусым|мау.;шілде|шіл.;тамыз|там.;қыркүйек|қыр.;қазан|қаз.;қараша|қар.;желтоқсан|жел.",
    weekdays: "дүйсенбі|дс;сейсенбі|сс;сәрсенбі|ср;бейсенбі|бс;жұма|жм;сенбі|сб;жексенбі|жс",
    fillers: "ж|жыл",
    eras: "б.з.|біздің заманымыз",
};

pub const KK_ARAB: &Vocabulary = &Vocabulary {
    pattern: "{y}، {d}- {n}",
    months: "قاڭتار;اقپان;ناۋرىز;ءساۋىر;مامىر;ماۋسىم;شىلدە;تامىز;قىركۇيەك;قازان;قاراشا;جەلتوقسان",
    weekdays: "دۇيسەنبى|دۇي|دۇ;سەيسەنبى|سەي|سە;سارسەنبى|سار|سا;بەيسەنبى|بەي|بە;جۇما|جۇم|جۇ;سەنبى|سەن|سن;جەكسەنبى|جەك|جە",
    fillers: "جىل",
    eras: "ب ز|ءبىزدىڭ زامانىمىز",
};

pub const KM: &Vocabulary = &Vocabulary {
    pattern: "{d} {n} {y}",
    months: "មករា;កុម្ភៈ;មីនា;មេសា;ឧសភា;មិថុនា;កក្កដា;សីហា;កញ្ញា;តុលា;វិច្ឆិកា;ធ្នូ",
    weekdays: "ច័ន្ទ|ចន្ទ|ច;អង្គារ|អ;ពុធ|ពុ;ព្រហស្បតិ៍|ព្រហ|ព្រ;សុក្រ|សុ;សៅរ៍|ស;អាទិត្យ|អា",
    fillers: "ឆ្នាំ",
    eras: "គ.ស.|CE|គ្រិស្តសករាជ",
};

pub const KN: &Vocabulary = &Vocabulary {
    pattern: "{n} {d}, {y}",
    months: "ಜನವರಿ|ಜನ;ಫೆಬ್ರವರಿ|ಫೆಬ್ರ;ಮಾರ್ಚ್;ಏಪ್ರಿಲ್|ಏಪ್ರಿ;ಮೇ;ಜೂನ್;ಜುಲೈ;ಆಗಸ್ಟ್|ಆಗ;ಸೆಪ್ಟೆಂಬರ್|ಸೆಪ್ಟೆಂ;ಅಕ್ಟೋಬರ್|ಅಕ್ಟೋ;ನವೆಂಬರ್|ನವೆಂ;ಡಿಸೆಂಬರ್|ಡಿಸೆಂ",
    weekdays: "ಸೋಮವಾರ|ಸೋಮ;ಮಂಗಳವಾರ|ಮಂಗಳ;ಬುಧವಾರ|ಬುಧ;ಗುರುವಾರ|ಗುರು;ಶುಕ್ರವಾರ|ಶುಕ್ರ;ಶನಿವಾರ|ಶನಿ;ಭಾನುವಾರ|ಭಾನು",
    fillers: "ವರ್ಷ",
    eras: "ಕ್ರಿ.ಶ|ಪ್ರಸಕ್ತ ಶಕ|ಕ್ರಿಸ್ತ ಶಕ",
};

pub const KO: &Vocabulary = &Vocabulary {
    pattern: "{y}년 {m}월 {d}일",
    months: ";;;;;;;;;;;",
    weekdays: "월요일|월;화요일|화;수요일|수;목요일|목;금요일|금;토요일|토;일요일|일",
    fillers: "년|일|월",
    eras: "AD|CE|서기",
};

pub const KOK: &Vocabulary = &Vocabulary {
    pattern: "{d} {n} {y}",
    months: "जानेवारी|जाने;फेब्रुवारी|फेब्रु;मार्च;एप्रील|एप्री;मे;जून;जुलय|जुल;ऑगस्ट|ऑग;सप्टेंबर|सप्टें;ऑक्टोबर|ऑक्टो;नोव्हेंबर|नोव्हें|नो;डिसेंबर|डिसें|डिसे",
    weekdays: "सोमार|सोम|सो;मंगळार|मंगळ;बुधवार|बुध;बिरेस्तार|बिरे;शुक्रार|शुक्र;शेनवार|शेन;आयतार|आ|आय",
    fillers: "वर्स",
    eras: "क्रि.श.|इसवी सन|CE|क्रिस्तशक",
};

pub const KOK_LATN: &Vocabulary = &Vocabulary {
    pattern: "{d} {n}, {y}",
    months: "Janer|Jan;Febrer|Feb;Mars|Mar;Abril|Abr;Mai;Jun;Julai|Jul;Agost|Ago;Setembr|Set;Otubr|Otu;Novembr|Nov;Dezembr|Dez",
    weekdays: "Somar|Som|Sm;Mongllar|Mon|Mg;Budhvar|Bud|Bu;Birestar|Bre|Br;Sukrar|Suk|Su;Sonvar|Son|Sn;Aitar|Ait|Ai",
    fillers: "voros",
    eras: "AD|Anno Domini",
};

pub const KU: &Vocabulary = &Vocabulary {
    pattern: "{d}ê {n}a {y}an",
    months: "rêbendan|rbn|rêbendanê|rêb;sibat|sbt|reşemiyê|reş|reşemî;adar|adr|adarê|ada;nîsan|nsn|avrêlê|avr|avrêl;gulan|gln|gulanê|gul;hezîran|hzr|pûşperê|pûş|pûşper;tîrmeh|trm|tîrmehê|tîr;tebax|tbx|gelawêjê|gel|gelawêj;îlon|îln|rezberê|rez|rezber;cotmeh|cot|kewçêrê|kew|kewçêr;mijdar|mjd|sermawezê|ser|sermawez;berfanbar|brf|berfanbarê|ber",
    weekdays: "duşem|dşm|dş;sêşem|sşm|sş;çarşem|çşm|çş;pêncşem|pşm|pş;înî|în;şemî|şem|şm|ş;yekşem|yşm|yş",
    fillers: "ê|a|an|sal",
    eras: "PM|Piştî Mîladê|PZ|piştî zayînê",
};

pub const KY: &Vocabulary = &Vocabulary {
    pattern: "{y}-ж., {d}-{n}",
    months: "январь|янв.;февраль|фев.;март|мар.;апрель|апр.;май;июнь|июн.;июль|июл.;август|авг.;сентябрь|сен.;октябрь|окт.;ноябрь|ноя.;декабрь|дек.",
    weekdays: "дүйшөмбү|дүй.|дш.;шейшемби|шейш.|шш.;шаршемби|шарш.|шр.;бейшемби|бейш.|бш.;жума|жм.;ишемби|ишм.|иш.;жекшемби|жек.|жш.",
    fillers: "ж|жыл",
    eras: "б.з.|биздин заман",
};

pub const LO: &Vocabulary = &Vocabulary {
    pattern: "{d} {n} {y}",
    months: "ມັງກອນ|ມ.ກ.;ກຸມພາ|ກ.ພ.;ມີນາ|ມ.ນ.;ເມສາ|ມ.ສ.;ພຶດສະພາ|ພ.ພ.;ມິຖຸນາ|ມິ.ຖ.;ກໍລະກົດ|ກ.ລ.;ສິງຫາ|ສ.ຫ.;ກັນຍາ|ກ.ຍ.;ຕຸລາ|ຕ.ລ.;ພະຈິກ|ພ.ຈ.;ທັນວາ|ທ.ວ.",
    weekdays: "ວັນຈັນ|ຈັນ|ຈ.;ວັນອັງຄານ|ອັງຄານ|ອ.;ວັນພຸດ|ພຸດ|ພ.;ວັນພະຫັດ|ພະຫັດ|ພຫ.;ວັນສຸກ|ສຸກ|ສຸ.;ວັນເສົາ|ເສົາ|ສ.;ວັນອາທິດ|ອາທິດ|ອາ.",
    fillers: "ທີ|ປີ",
    eras: "ຄ.ສ.|ຍຸກ ຄ.ສ|ຄຣິດສັກກະລາດ|ສາກົນສັກກະລາດ",
};

pub const LT: &Vocabulary = &Vocabulary {
    pattern: "{y} m. {n} {d} d.",
    months: "sausio|saus.|sausis;vasario|vas.|vasaris;kovo|kov.|kovas;balandžio|bal.|balandis;gegužės|geg.|gegužė;birželio|birž.|birželis;liepos|liep.|liepa;rugpjūčio|rugp.|rugpjūtis;rugsėjo|rugs.|rugsėjis;spalio|spal.|spalis;lapkričio|lapkr.|lapkritis;gruodžio|gruod.|gruodis",
    weekdays: "pirmadienis|pr;antradienis|an;trečiadienis|tr;ketvirtadienis|kt;penktadienis|pn;šeštadienis|št;sekmadienis|sk",
    fillers: "m|d|metai",
    eras: "po Kr.|mūsų eroje|po Kristaus",
};

pub const LV: &Vocabulary = &Vocabulary {
    pattern: "{y}. gada {d}. {n}",
    months: "janvāris|janv.;februāris|febr.;marts;aprīlis|apr.;maijs;jūnijs|jūn.;jūlijs|jūl.;augusts|aug.;septembris|sept.;oktobris|okt.;novembris|nov.;decembris|dec.",
    weekdays: "pirmdiena|pirmd.|Pr;otrdiena|otrd.|Ot;trešdiena|trešd.|Tr;ceturtdiena|ceturtd.|Ce;piektdiena|piektd.|Pk;sestdiena|sestd.|Se;svētdiena|svētd.|Sv",
    fillers: "gada|g|gads",
    eras: "m.ē.|mūsu ērā",
};

pub const MAI: &Vocabulary = &Vocabulary {
    pattern: "{d} {n} {y}",
    months: "जनवरी|जन॰;फरवरी|फ़र॰|फर॰;मार्च;अप्रैल;मई;जून;जुलाई|जुल॰;अगस्त|अग॰;सितंबर|सित॰;अक्तूबर|अक्तू॰|अक्टूबर;नवंबर|नव॰;दिसंबर|दिस॰",
    weekdays: "सोम दिन|सोम;मंगल दिन|मंगल;बुध दिन|बुध;बृहस्पति दिन|गुरु|बृहस्पति;शुक्र दिन|शुक्र;शनि दिन|शनि;रवि दिन|रवि",
    fillers: "वर्ष",
    eras: "ईसवी",
};

pub const MG: &Vocabulary = &Vocabulary {
    pattern: "{d} {n} {y}",
    months: "Janoary|Jan;Febroary|Feb;Martsa|Mar;Aprily|Apr;Mey;Jona|Jon;Jolay|Jol;Aogositra|Aog;Septambra|Sep;Oktobra|Okt;Novambra|Nov;Desambra|Des",
    weekdays: "Alatsinainy|Alats;Talata|Tal;Alarobia|Alar;Alakamisy|Alak;Zoma|Zom;Asabotsy|Asab;Alahady|Alah",
    fillers: "Taona",
    eras: "AD|CE|Aorian’i JK",
};

pub const MK: &Vocabulary = &Vocabulary {
    pattern: "{d} {n} {y}\u{202f}г.",
    months: "јануари|јан.;февруари|фев.;март|мар.;април|апр.;мај;јуни|јун.;јули|јул.;август|авг.;септември|сеп.|септ.;октомври|окт.;ноември|ное.|ноем.;декември|дек.",
    weekdays: "понеделник|пон.;вторник|вто.;среда|сре.;четврток|чет.;петок|пет.;сабота|саб.;недела|нед.",
    fillers: "г|година",
    eras: "н. е.|од нашата ера|нашата ера",
};

pub const ML: &Vocabulary = &Vocabulary {
    pattern: "{y} {n} {d}",
    months: "ജനുവരി|ജനു;ഫെബ്രുവരി|ഫെബ്രു;മാർച്ച്|മാർ;ഏപ്രിൽ|ഏപ്രി;മേയ്;ജൂൺ;ജൂലൈ;ഓഗസ്റ്റ്|ഓഗ;സെപ്റ്റംബർ|സെപ്റ്റം;ഒക്\u{200c}ടോബർ|ഒക്ടോ;നവംബർ|നവം;ഡിസംബർ|ഡിസം",
    weekdays: "തിങ്കളാഴ്\u{200c}ച|തിങ്കൾ|തി;ചൊവ്വാഴ്ച|ചൊവ്വ|ചൊ;ബുധനാഴ്\u{200c}ച|ബുധൻ|ബു;വ്യാഴാഴ്\u{200c}ച|വ്യാഴം|വ്യാ;വെള്ളിയാഴ്\u{200c}ച|വെള്ളി|വെ;ശനിയാഴ്\u{200c}ച|ശനി|ശ;ഞായറാഴ്\u{200c}ച|ഞായർ|ഞാ",
    fillers: "വർഷം",
    eras: "എഡി|സിഇ|ആന്നോ ഡൊമിനി|കോമൺ ഇറ",
};

pub const MN: &Vocabulary = &Vocabulary {
    pattern: "{y}\u{202f}оны {n}ын {d}",
    months: "нэгдүгээр сар|1-р сар;хоёрдугаар сар|2-р сар;гуравдугаар сар|3-р сар;дөрөвдүгээр сар|4-р сар;тавдугаар сар|5-р сар;зургаадугаар сар|6-р сар;долоодугаар сар|7-р сар;наймдугаар сар|8-р сар;есдүгээр сар|9-р сар;аравдугаар сар|10-р сар;арван нэгдүгээр сар|11-р сар;арван хоёрдугаар сар|12-р сар",
    weekdays: "даваа|Да;мягмар|Мя;лхагва|Лх;пүрэв|Пү;баасан|Ба;бямба|Бя;ням|Ня",
    fillers: "оны|ын|гараг|жил",
    eras: "МЭ|НТ|манай эриний",
};

pub const MR: &Vocabulary = &Vocabulary {
    pattern: "{d} {n}, {y}",
    months: "जानेवारी|जाने;फेब्रुवारी|फेब्रु;मार्च;एप्रिल|एप्रि;मे;जून;जुलै;ऑगस्ट|ऑग;सप्टेंबर|सप्टें;ऑक्टोबर|ऑक्टो;नोव्हेंबर|नोव्हें;डिसेंबर|डिसें",
    weekdays: "सोमवार|सोम|सो;मंगळवार|मंगळ|मं;बुधवार|बुध|बु;गुरुवार|गुरु|गु;शुक्रवार|शुक्र|शु;शनिवार|शनि|श;रविवार|रवि|र",
    fillers: "वर्ष",
    eras: "इ. स.|ख्रि. यु.|ईसवीसन|ख्रिस्तयुग",
};

pub const MS: &Vocabulary = &Vocabulary {
    pattern: "{d} {n} {y}",
    months: "Januari|Jan;Februari|Feb;Mac;April|Apr;Mei;Jun;Julai|Jul;Ogos|Ogo;September|Sep;Oktober|Okt;November|Nov;Disember|Dis",
    weekdays: "Isnin|Isn|Is;Selasa|Sel|Se;Rabu|Rab|Ra;Khamis|Kha|Kh;Jumaat|Jum|Ju;Sabtu|Sab|Sa;Ahad|Ahd|Ah",
    fillers: "tahun",
    eras: "TM",
};

pub const MY: &Vocabulary = &Vocabulary {
    pattern: "{y} {n} {d}",
    months: "ဇန်နဝါရီ|ဇန်;ဖေဖော်ဝါရီ|ဖေ;မတ်;ဧပြီ|ဧ;မေ;ဇွန်;ဇူလိုင်|ဇူ;ဩဂုတ်|ဩ;စက်တင်ဘာ|စက်;အောက်တိုဘာ|အောက်;နိုဝင်ဘာ|နို;ဒီဇင်ဘာ|ဒီ",
    weekdays: "တနင်္လာ|လာ;အင်္ဂါ|ဂါ;ဗုဒ္ဓဟူး|ဟူး;ကြာသပတေး|တေး;သောကြာ|ကြာ;စနေ|နေ;တနင်္ဂနွေ|နွေ",
    fillers: "၊|နှစ်",
    eras: "အဒေီ|စီအီး|ခရစ်နှစ်|ဘုံခေတ်",
};

pub const NB: &Vocabulary = &Vocabulary {
    pattern: "{d}. {n} {y}",
    months: "januar|jan.;februar|feb.;mars|mar;april|apr.;mai;juni|jun;juli|jul;august|aug.;september|sep.;oktober|okt.;november|nov.;desember|des.",
    weekdays: "mandag|man.|ma.;tirsdag|tir.|ti.;onsdag|ons.|on.;torsdag|tor.|to.;fredag|fre.|fr.;lørdag|lør.|lø.;søndag|søn.|sø.",
    fillers: "år",
    eras: "e.Kr.|evt.|etter Kristus|etter vår tidsregning",
};

pub const NDS: &Vocabulary = &Vocabulary {
    pattern: "{y} {n} {d}",
    months: "Januaar;Februaar;März;April;Mai;Juni;Juli;August;September;Oktover;November;Dezember",
    weekdays: "Maandag|Mon;Dingsdag|Tue;Middeweken|Wed;Dunnersdag|Thu;Freedag|Fri;Sünnavend|Sat;Sünndag|Sun",
    fillers: "Year",
    eras: "CE",
};

pub const NE: &Vocabulary = &Vocabulary {
    pattern: "{y} {n} {d}",
    months: "जनवरी;फेब्रुअरी;मार्च;अप्रिल;मे;जुन;जुलाई;अगस्ट;सेप्टेम्बर;अक्टोबर;नोभेम्बर;डिसेम्बर",
    weekdays: "सोमबार|सोम;मङ्गलबार|मङ्गल;बुधबार|बुध;बिहिबार|बिहि;शुक्रबार|शुक्र;शनिबार|शनि;आइतबार|आइत",
    fillers: "वर्ष",
    eras: "सन्|ईसा काल",
};

pub const NL: &Vocabulary = &Vocabulary {
    pattern: "{d} {n} {y}",
    months: "januari|jan;februari|feb;maart|mrt;april|apr;mei;juni|jun;juli|jul;augustus|aug;september|sep;oktober|okt;november|nov;december|dec",
    weekdays: "maandag|ma;dinsdag|di;woensdag|wo;donderdag|do;vrijdag|vr;zaterdag|za;zondag|zo",
    fillers: "jaar",
    eras: "n.Chr.|g.j.|na Christus|gewone jaartelling",
};

pub const NN: &Vocabulary = &Vocabulary {
    pattern: "{d}. {n} {y}",
    months: "januar|jan.;februar|feb.;mars|mar;april|apr.;mai;juni|jun;juli|jul;august|aug.;september|sep.;oktober|okt.;november|nov.;desember|des.",
    weekdays: "måndag|må.|mån;tysdag|ty.|tys;onsdag|on.|ons;torsdag|to.|tor;fredag|fr.|fre;laurdag|la.|lau;søndag|sø.|søn",
    fillers: "år",
    eras: "e.Kr.|evt.|etter Kristus|etter vår tidsrekning",
};

pub const NO: &Vocabulary = &Vocabulary {
    pattern: "{d}. {n} {y}",
    months: "januar|jan.;februar|feb.;mars|mar;april|apr.;mai;juni|jun;juli|jul;august|aug.;september|sep.;oktober|okt.;november|nov.;desember|des.",
    weekdays: "mandag|man.|ma.;tirsdag|tir.|ti.;onsdag|ons.|on.;torsdag|tor.|to.;fredag|fre.|fr.;lørdag|lør.|lø.;søndag|søn.|sø.",
    fillers: "år",
    eras: "e.Kr.|evt.|etter Kristus|etter vår tidsregning",
};

pub const OM: &Vocabulary = &Vocabulary {
    pattern: "{n} {d}, {y}",
    months: "Amajjii|Ama;Guraandhala|Gur;Bitootessa|Bitooteessa|Bit;Eebila|Elb|Elba;Caamsaa|Cam|Caamsa;Waxabajjii|Wax;Adoolessa|Ado|Adooleessa;Hagayya|Hag;Fulbaana|Ful|Fuulbana;Onkoloolessa|Onk|Onkololeessa;Sadaasa|Sad;Mudde|Mud|Muddee",
    weekdays: "Wiixata|Wix;Kibxata|Kib|Qibxata|Qib;Roobii|Rob;Kamisa|Kam|Kamiisa;Jimaata|Jim;Sanbata|San;Dilbata|Dil",
    fillers: "waggaa",
    eras: "BA|BW|Bara Araaraa|Bara Waloo|KB|CE",
};

pub const OR: &Vocabulary = &Vocabulary {
    pattern: "{n} {d}, {y}",
    months: "ଜାନୁଆରୀ;ଫେବୃଆରୀ;ମାର୍ଚ୍ଚ;ଅପ୍ରେଲ;ମଇ;ଜୁନ;ଜୁଲାଇ;ଅଗଷ୍ଟ;ସେପ୍ଟେମ୍ବର;ଅକ୍ଟୋବର;ନଭେମ୍ବର;ଡିସେମ୍ବର",
    weekdays: "ସୋମବାର|ସୋମ;ମଙ୍ଗଳବାର|ମଙ୍ଗଳ;ବୁଧବାର|ବୁଧ;ଗୁରୁବାର|ଗୁରୁ;ଶୁକ୍ରବାର|ଶୁକ୍ର;ଶନିବାର|ଶନି;ରବିବାର|ରବି",
    fillers: "ବର୍ଷ",
    eras: "AD|CE|ଖ୍ରୀଷ୍ଟାବ୍ଦ|ସାମ୍ପ୍ରତିକ ଯୁଗ",
};

pub const PA: &Vocabulary = &Vocabulary {
    pattern: "{d} {n} {y}",
    months: "ਜਨਵਰੀ|ਜਨ;ਫ਼ਰਵਰੀ|ਫ਼ਰ;ਮਾਰਚ;ਅਪ੍ਰੈਲ|ਅਪ੍ਰੈ;ਮਈ;ਜੂਨ;ਜੁਲਾਈ|ਜੁਲਾ;ਅਗਸਤ|ਅਗ;ਸਤੰਬਰ|ਸਤੰ;ਅਕਤੂਬਰ|ਅਕਤੂ;ਨਵੰਬਰ|ਨਵੰ;ਦਸੰਬਰ|ਦਸੰ",
    weekdays: "ਸੋਮਵਾਰ|ਸੋਮ;ਮੰਗਲਵਾਰ|ਮੰਗਲ|ਮੰਗ;ਬੁੱਧਵਾਰ|ਬੁੱਧ;ਵੀਰਵਾਰ|ਵੀਰ;ਸ਼ੁੱਕਰਵਾਰ|ਸ਼ੁੱਕਰ|ਸ਼ੁੱਕ;ਸ਼ਨੀਵਾਰ|ਸ਼ਨੀ|ਸ਼ਨਿੱਚਰਵਾਰ|ਸ਼ਨਿੱਚਰ|ਸ਼ਨਿੱ;ਐਤਵਾਰ|ਐਤ",
    fillers: "ਸਾਲ",
    eras: "ਸੰਨ|ਈ. ਸੰ.|ਈਸਵੀ ਸੰਨ|ਈਸਵੀ ਯੁੱਗ",
};

pub const PA_ARAB: &Vocabulary = &Vocabulary {
    pattern: "{d} {n} {y}",
    months: "جنوری;فروری;مارچ;اپریل;مئ;جون;جولائی;اگست;ستمبر;اکتوبر;نومبر;دسمبر",
    weekdays: "پیر;منگل;بُدھ;جمعرات;جمعہ;ہفتہ;اتوار",
    fillers: "ورھا",
    eras: "سں",
};

pub const PCM: &Vocabulary = &Vocabulary {
    pattern: "{d} {n} {y}",
    months: "Jénúári|Jén;Fẹ́búári|Fẹ́b;Mach;Éprel|Épr;Mee;Jun;Julai|Jul;Ọgọst|Ọgọ;Sẹptẹ́mba|Sẹp;Ọktóba|Ọkt;Nọvẹ́mba|Nọv;Disẹ́mba|Dis",
    weekdays: "Mọ́ndè|Mọ́n;Tiúzdè|Tiú;Wẹ́nẹ́zdè|Wẹ́n;Tọ́zdè|Tọ́z;Fraídè|Fraí;Sátọdè|Sát;Sọ́ndè|Sọ́n",
    fillers: "Yiẹ",
    eras: "KIY|JT|Kraist Im Yiẹ|Jẹ́nárál Taim",
};

pub const PL: &Vocabulary = &Vocabulary {
    pattern: "{d} {n} {y}",
    months: "stycznia|sty|styczeń;lutego|lut|luty;marca|mar|marzec;kwietnia|kwi|kwiecień;maja|maj;czerwca|cze|czerwiec;lipca|lip|lipiec;sierpnia|sie|sierpień;września|wrz|wrzesień;października|paź|październik;listopada|lis|listopad;grudnia|gru|grudzień",
    weekdays: "poniedziałek|pon.;wtorek|wt.|wto;środa|śr.|śro;czwartek|czw.;piątek|pt.|pią;sobota|sob.;niedziela|niedz.|nie",
    fillers: "rok",
    eras: "n.e.|CE|naszej ery",
};

pub const PS: &Vocabulary = &Vocabulary {
    pattern: "{y} {n} {d}",
    months: "جنوري;فبروري|فېبروري;مارچ;اپریل;مۍ;جون;جولای;اګست;سېپتمبر|سپتمبر;اکتوبر;نومبر;دسمبر",
    weekdays: "دونۍ;درېنۍ;څلرنۍ;پينځنۍ;جمعه;اونۍ;يونۍ",
    fillers: "د|کال",
    eras: "م.|ع.پ|له میلاد څخه وروسته|عام پېر",
};

pub const PT: &Vocabulary = &Vocabulary {
    pattern: "{d} de {n} de {y}",
    months: "janeiro|jan.;fevereiro|fev.;março|mar.;abril|abr.;maio|mai.;junho|jun.;julho|jul.;agosto|ago.;setembro|set.;outubro|out.;novembro|nov.;dezembro|dez.",
    weekdays: "segunda-feira|seg.|segunda;terça-feira|ter.|terça;quarta-feira|qua.|quarta;quinta-feira|qui.|quinta;sexta-feira|sex.|sexta;sábado|sáb.;domingo|dom.",
    fillers: "de|ano",
    eras: "d.C.|EC|depois de Cristo|Era Comum",
};

pub const QU: &Vocabulary = &Vocabulary {
    pattern: "{d} {n} {y}",
    months: "Enero|Ene;Febrero|Feb;Marzo|Mar;Abril|Abr;Mayo|May;Junio|Jun;Julio|Jul;Agosto|Ago;Setiembre|Set;Octubre|Oct;Noviembre|Nov;Diciembre|Dic",
    weekdays: "Lunes|Lun;Martes|Mar;Miércoles|Mié;Jueves|Jue;Viernes|Vie;Sábado|Sab;Domingo|Dom",
    fillers: "wata",
    eras: "d.C.|ec|chanta cristu|kaqlla era",
};

pub const RM: &Vocabulary = &Vocabulary {
    pattern: "{d} {n} {y}",
    months: "da schaner|schan.|schaner;da favrer|favr.|favrer;da mars|mars;d’avrigl|avr.|avrigl;da matg|matg;da zercladur|zercl.|zercladur;da fanadur|fan.|fanadur;d’avust|avust;da settember|sett.|settember;d’october|oct.|october;da november|nov.|november;da december|dec.|december",
    weekdays: "glindesdi|gli;mardi|ma;mesemna|me;gievgia|gie;venderdi|ve;sonda|so;dumengia|du",
    fillers: "ils|onn",
    eras: "s.C.|e.c.|suenter Cristus|da l’èra cuminaivla|s. Cr.|CE",
};

pub const RO: &Vocabulary = &Vocabulary {
    pattern: "{d} {n} {y}",
    months: "ianuarie|ian.;februarie|feb.;martie|mar.;aprilie|apr.;mai;iunie|iun.;iulie|iul.;august|aug.;septembrie|sept.;octombrie|oct.;noiembrie|nov.;decembrie|dec.",
    weekdays: "luni|lun.|lu.;marți|mar.|ma.;miercuri|mie.|mi.;joi|Jo;vineri|vin.|vi.;sâmbătă|sâm.|sâ.;duminică|dum.|du.",
    fillers: "an",
    eras: "d.Hr.|e.n.|după Hristos|era noastră",
};

pub const RU: &Vocabulary = &Vocabulary {
    pattern: "{d} {n} {y}\u{202f}г.",
    months: "января|янв.|январь;февраля|февр.|февраль;марта|мар.|март;апреля|апр.|апрель;мая|май;июня|июн.|июнь;июля|июл.|июль;августа|авг.|август;сентября|сент.|сентябрь;октября|окт.|октябрь;ноября|нояб.|ноябрь;декабря|дек.|декабрь",
    weekdays: "понедельник|пн;вторник|вт;среда|ср;четверг|чт;пятница|пт;суббота|сб;воскресенье|вс",
    fillers: "г|год",
    eras: "н. э.|от Рождества Христова|нашей эры",
};

pub const SD: &Vocabulary = &Vocabulary {
    pattern: "{y} {n} {d}",
    months: "جنوري;فيبروري;مارچ;اپريل;مئي;جون;جولاءِ;آگسٽ;سيپٽمبر;آڪٽوبر;نومبر;ڊسمبر",
    weekdays: "سومر;اڱارو;اربع;خميس;جمعو;ڇنڇر;آچر",
    fillers: "سال",
    eras: "ع|عيسوي کان پهرين|عام دور|CD|CE",
};

pub const SD_DEVA: &Vocabulary = &Vocabulary {
    pattern: "{n} {d}, {y}",
    months: "जनवरी|जन;फेबरवरी|फर|फरवरी;मार्चु|मार्च;अप्रेल|अप्रै|अप्रैल;मई;जून;जुलाई|जु|जुला;आगस्ट|अग|अगस्ट;सप्टेंबर|सप्टे;आक्टोबर|ऑक्टो|ऑक्टोबर|ओक्टोबर;नवंबर|नवं;डिसंबर|डिसं",
    weekdays: "सूमर|सू;मंगलु|मंग|मं;ॿुधर|ॿुध|बु॒ध|बुध|बु॒धर;विस्पत|विस;जुमो|जुम|जु;छंछर|छंछ;आर्तवार|आर्त|आ",
    fillers: "साल",
    eras: "एडी|सीई",
};

pub const SHN: &Vocabulary = &Vocabulary {
    pattern: "{y} {n} {d}",
    months: "ၸၼ်ႇဝႃႇရီႇ|ၸၼ်ႇ;ၾႅပ်ႇဝႃႇရီႇ|ၾႅပ်ႇ;မၢတ်ႉၶ်ျ;ဢေႇပရႄႇ|ဢေႇ;မေႇ;ၸုၼ်ႇ;ၸူႇလၢႆႇ|ၸူႇ;ဢေႃးၵၢတ်ႉ|ဢေႃး;သႅပ်ႇထႅမ်ႇပႃႇ|သႅပ်ႇ;ဢွၵ်ႇထူဝ်ႇပႃႇ|ဢွၵ်ႇ;ၼူဝ်ႇဝႅမ်ႇပႃႇ|ၼူဝ်ႇ;တီႇသႅမ်ႇပႃႇ|တီႇ",
    weekdays: "ဝၼ်းၸၼ်|ၸၼ်;ဝၼ်းဢင်းၵၢၼ်း|ၵၢၼ်း;ဝၼ်းပုတ်ႉ|ပုတ်ႉ;ဝၼ်းၽတ်း|ၽတ်း;ဝၼ်းသုၵ်း|သုၵ်း;ဝၼ်းသဝ်|သဝ်;ဝၼ်းဢႃးတိတ်ႉ|တိတ်ႉ",
    fillers: "ပီ",
    eras: "ဢေႇတီႇ|ၸီႇဢီး|ပီၶရိတ်ႉ|ပၢၼ်ၵၢင်လၢႆ",
};

pub const SI: &Vocabulary = &Vocabulary {
    pattern: "{y} {n} {d}",
    months: "දුරුතු|ජනවාරි|ජන;නවම්|පෙබරවාරි|පෙබ;මැදින්|මාර්තු|මාර්;බක්|අප්\u{200d}රේල්;වෙසක්|මැයි;පොසොන්|ජූනි;ඇසළ|ජූලි;නිකිණි|අගෝස්තු|අගෝ;බිනර|සැප්තැම්බර්|සැප්;වප්|ඔක්තෝබර්|ඔක්;ඉල්|නොවැම්බර්|නොවැ;උඳුවප්|දෙසැම්බර්|දෙසැ",
    weekdays: "සඳුදා|සඳු;අඟහරුවාදා|අඟහ|අඟ;බදාදා|බදා;බ්\u{200d}රහස්පතින්දා|බ්\u{200d}රහස්|බ්\u{200d}රහ;සිකුරාදා|සිකු;සෙනසුරාදා|සෙන;ඉරිදා|ඉරි",
    fillers: "වර්ෂය",
    eras: "ක්\u{200d}රි.ව.|පො.යු|ක්\u{200d}රිස්තු වර්ෂ|පොදු යුගය",
};

pub const SK: &Vocabulary = &Vocabulary {
    pattern: "{d}. {n} {y}",
    months: "januára|jan|január;februára|feb|február;marca|mar|marec;apríla|apr|apríl;mája|máj;júna|jún;júla|júl;augusta|aug|august;septembra|sep|september;októbra|okt|október;novembra|nov|november;decembra|dec|december",
    weekdays: "pondelok|po;utorok|ut;streda|st;štvrtok|št;piatok|pi;sobota|so;nedeľa|ne",
    fillers: "rok",
    eras: "po Kr.|n. l.|po Kristovi|nášho letopočtu",
};

pub const SL: &Vocabulary = &Vocabulary {
    pattern: "{d}. {n} {y}",
    months: "januar|jan.;februar|feb.;marec|mar.;april|apr.;maj;junij|jun.;julij|jul.;avgust|avg.;september|sep.;oktober|okt.;november|nov.;december|dec.",
    weekdays: "ponedeljek|pon.;torek|tor.;sreda|sre.;četrtek|čet.;petek|pet.;sobota|sob.;nedelja|ned.",
    fillers: "leto",
    eras: "po Kr.|po n. št.|po Kristusu|po našem štetju",
};

pub const SN: &Vocabulary = &Vocabulary {
    pattern: "{y} {n} {d}",
    months: "Ndira|Ndi;Kukadzi|Kuk;Kurume|Kur;Kubvumbi|Kub;Chivabvu|Chv;Chikumi|Chk;Chikunguru|Chg;Nyamavhuvhu|Nya;Gunyana|Gun;Gumiguru|Gum;Mbudzi|Mbu;Zvita|Zvi",
    weekdays: "Muvhuro|Muv|Mu;Chipiri|Chp|Cp;Chitatu|Cht|Ct;China|Chn|Cn;Chishanu|Chs|Cs;Mugovera|Mug|Mg;Svondo|Svo|Sv",
    fillers: "Gore",
    eras: "AD|CE|mugore ramambo vedu",
};

pub const SO: &Vocabulary = &Vocabulary {
    pattern: "{n} {d}, {y}",
    months: "Janaayo|Jan|Jannaayo|Bisha Koobaad;Febraayo|Feb|Bisha Labaad;Maarso|Mar|Bisha Saddexaad;Abriil|Abr|Bisha Afraad;Maayo|May|Bisha Shanaad;Juun|Jun|Bisha Lixaad;Luulyo|Lul|Bisha Todobaad|Luuliyo;Agosto|Ogs|Ogosto|Bisha Sideedaad;Sebtembar|Seb|Sebteembar|Bisha Sagaalaad;Oktoobar|Okt|Bisha Tobnaad;Noofeembar|Nof|Bisha Kow iyo Tobnaad;Diseembar|Dis|Bisha Laba iyo Tobnaad",
    weekdays: "Isniin|Isn;Talaado|Tldo;Arbaco|Arbc;Khamiis|Khms;Jimco|Jmc;Sabti|Sbti;Axad|Axd",
    fillers: "sannad",
    eras: "AD|CE|Ciise Dabadii|Taariikhda Miilaadiga",
};

pub const SQ: &Vocabulary = &Vocabulary {
    pattern: "{d} {n} {y}",
    months: "janar|jan;shkurt|shk;mars|mar;prill|pri;maj;qershor|qer;korrik|korr;gusht|gush;shtator|sht;tetor|tet;nëntor|nën;dhjetor|dhj",
    weekdays: "e hënë|hën;e martë|mar;e mërkurë|mër;e enjte|enj;e premte|pre;e shtunë|sht;e diel|die",
    fillers: "vit",
    eras: "mb.K.|e.s.|mbas Krishtit|erës sonë",
};

pub const SR: &Vocabulary = &Vocabulary {
    pattern: "{d}. {n} {y}.",
    months: "јануар|јан;фебруар|феб;март|мар;април|апр;мај;јун;јул;август|авг;септембар|сеп|септ;октобар|окт;новембар|нов;децембар|дец",
    weekdays: "понедељак|пон|по|понедјељак;уторак|уто|ут;среда|сре|ср|сриједа|сри;четвртак|чет|че;петак|пет|пе;субота|суб|су;недеља|нед|не|недјеља",
    fillers: "година",
    eras: "н. е.|нове ере|наше ере",
};

pub const SR_LATN: &Vocabulary = &Vocabulary {
    pattern: "{d}. {n} {y}.",
    months: "januar|jan;februar|feb;mart|mar;april|apr;maj;jun;jul;avgust|avg;septembar|sep|sept;oktobar|okt;novembar|nov;decembar|dec",
    weekdays: "ponedeljak|pon|po|ponedjeljak;utorak|uto|ut;sreda|sre|sr|srijeda|sri;četvrtak|čet|če;petak|pet|pe;subota|sub|su;nedelja|ned|ne|nedjelja",
    fillers: "godina",
    eras: "n. e.|nove ere|naše ere",
};

pub const ST: &Vocabulary = &Vocabulary {
    pattern: "{y} {n} {d}",
    months: "Pherekgong|Phe;Hlakola|Kol;Hlakubele|Hlb;Mmesa|Mme;Motsheanong|Mot;Phupjane|Jan;Phupu|Upu;Phato|Pha;Lwetse|Leo;Mphalane|Mph;Pudungwana|Pun;Tshitwe|Tsh",
    weekdays: "Mantaha|Mma;Labobedi|Bed;Laboraro|Rar;Labone|Ne;Labohlano|Hla;Moqebelo|Moq;Sontaha|Son",
    fillers: "Year",
    eras: "CE",
};

pub const SU: &Vocabulary = &Vocabulary {
    pattern: "{d} {n} {y}",
    months: "Januari|Jan;Pébruari|Péb;Maret|Mar;April|Apr;Méi;Juni|Jun;Juli|Jul;Agustus|Ags;Séptémber|Sép;Oktober|Okt;Nopémber|Nop;Désémber|Dés",
    weekdays: "Senén|Sen;Salasa|Sal;Rebo|Reb;Kemis|Kem;Jumaah|Jum;Saptu|Sap;Minggu|Mng",
    fillers: "taun",
    eras: "M",
};

pub const SV: &Vocabulary = &Vocabulary {
    pattern: "{d} {n} {y}",
    months: "januari|jan.;februari|feb.;mars;april|apr.;maj;juni;juli;augusti|aug.;september|sep.;oktober|okt.;november|nov.;december|dec.",
    weekdays: "måndag|mån|må;tisdag|tis|ti;onsdag|ons|on;torsdag|tors|to;fredag|fre|fr;lördag|lör|lö;söndag|sön|sö",
    fillers: "år",
    eras: "e.Kr.|v.t.|efter Kristus|västerländsk tideräkning",
};

pub const SW: &Vocabulary = &Vocabulary {
    pattern: "{d} {n} {y}",
    months: "Januari|Jan;Februari|Feb;Machi|Mac;Aprili|Apr;Mei;Juni|Jun;Julai|Jul;Agosti|Ago;Septemba|Sep;Oktoba|Okt;Novemba|Nov;Desemba|Des",
    weekdays: "Jumatatu;Jumanne;Jumatano;Alhamisi;Ijumaa;Jumamosi;Jumapili",
    fillers: "mwaka",
    eras: "BK|CE|Baada ya Kristo",
};

pub const TA: &Vocabulary = &Vocabulary {
    pattern: "{d} {n}, {y}",
    months: "ஜனவரி|ஜன.;பிப்ரவரி|பிப்.;மார்ச்|மார்.;ஏப்ரல்|ஏப்.;மே;ஜூன்;ஜூலை;ஆகஸ்ட்|ஆக.;செப்டம்பர்|செப்.;அக்டோபர்|அக்.;நவம்பர்|நவ.;டிசம்பர்|டிச.",
    weekdays: "திங்கள்|திங்.|தி;செவ்வாய்|செவ்.|செ;புதன்|புத.|பு;வியாழன்|வியா.|வி;வெள்ளி|வெள்.|வெ;சனி|ச;ஞாயிறு|ஞாயி.|ஞா",
    fillers: "ஆண்டு",
    eras: "கி.பி.|பொ.ச|அன்னோ டோமினி",
};

pub const TE: &Vocabulary = &Vocabulary {
    pattern: "{d} {n}, {y}",
    months: "జనవరి|జన;ఫిబ్రవరి|ఫిబ్ర;మార్చి;ఏప్రిల్|ఏప్రి;మే;జూన్;జులై;ఆగస్టు|ఆగ;సెప్టెంబర్|సెప్టెం;అక్టోబర్|అక్టో;నవంబర్|నవం;డిసెంబర్|డిసెం",
    weekdays: "సోమవారం|సోమ;మంగళవారం|మంగళ|మం;బుధవారం|బుధ;గురువారం|గురు;శుక్రవారం|శుక్ర;శనివారం|శని;ఆదివారం|ఆది",
    fillers: "సంవత్సరం",
    eras: "క్రీశ|CE|క్రీస్తు శకం|ప్రస్తుత శకం",
};

pub const TEO: &Vocabulary = &Vocabulary {
    pattern: "{d} {n} {y}",
    months: "Orara|Rar;Omuk|Muk;Okwamg’|Kwa;Odung’el|Dun;Omaruk|Mar;Omodok’king’ol|Mod;Ojola|Jol;Opedel|Ped;Osokosokoma|Sok;Otibar|Tib;Olabor|Lab;Opoo|Poo",
    weekdays: "Nakaebarasa|Bar;Nakaare|Aar;Nakauni|Uni;Nakaung’on|Ung;Nakakany|Kan;Nakasabiti|Sab;Nakaejuma|Jum",
    fillers: "Ekan",
    eras: "BK|Baada ya Christo",
};

pub const TH: &Vocabulary = &Vocabulary {
    pattern: "{d} {n} ค.ศ. {y}",
    months: "มกราคม|ม.ค.;กุมภาพันธ์|ก.พ.;มีนาคม|มี.ค.;เมษายน|เม.ย.;พฤษภาคม|พ.ค.;มิถุนายน|มิ.ย.;กรกฎาคม|ก.ค.;สิงหาคม|ส.ค.;กันยายน|ก.ย.;ตุลาคม|ต.ค.;พฤศจิกายน|พ.ย.;ธันวาคม|ธ.ค.",
    weekdays: "วันจันทร์|จันทร์|จ.;วันอังคาร|อังคาร|อ.;วันพุธ|พุธ|พ.;วันพฤหัสบดี|พฤหัส|พฤ.;วันศุกร์|ศุกร์|ศ.;วันเสาร์|เสาร์|ส.;วันอาทิตย์|อาทิตย์|อา.",
    fillers: "ที่|ปี",
    eras: "ค.ศ.|ส.ศ.|คริสต์ศักราช|สามัญศักราช",
};

pub const TI: &Vocabulary = &Vocabulary {
    pattern: "{n} {d}, {y}",
    months: "ጥሪ;ለካቲት|ለካ;መጋቢት|መጋ;ሚያዝያ|ሚያ;ጉንበት|ግን|ግንቦት;ሰነ;ሓምለ|ሓም;ነሓሰ|ነሓ;መስከረም|መስ;ጥቅምቲ|ጥቅ;ሕዳር|ሕዳ;ታሕሳስ|ታሕ",
    weekdays: "ሰኑይ|ሰኑ;ሰሉስ|ሰሉ;ረቡዕ|ረቡ;ሓሙስ|ሓሙ;ዓርቢ|ዓር;ቀዳም|ቀዳ;ሰንበት|ሰን",
    fillers: "፣|ዓመት",
    eras: "ዓ/ም|ድ.ል.ክ|ዓመተ ምሕረት|ድሕሪ ልደተ ክርስቶስ",
};

pub const TK: &Vocabulary = &Vocabulary {
    pattern: "{d} {n} {y}",
    months: "ýanwar|ýan;fewral|few;mart|Mar;aprel|apr;maý;iýun;iýul;awgust|awg;sentýabr|sen;oktýabr|okt;noýabr|noý;dekabr|dek",
    weekdays: "duşenbe|duş|db;sişenbe|siş|sb;çarşenbe|çar|çb;penşenbe|pen|pb;anna|ann|an;şenbe|şen|şb;ýekşenbe|ýek|ýb",
    fillers: "ýyl",
    eras: "B.e.|Isadan soň|Biziň eramyz",
};

pub const TR: &Vocabulary = &Vocabulary {
    pattern: "{d} {n} {y}",
    months: "Ocak|Oca;Şubat|Şub;Mart|Mar;Nisan|Nis;Mayıs|May;Haziran|Haz;Temmuz|Tem;Ağustos|Ağu;Eylül|Eyl;Ekim|Eki;Kasım|Kas;Aralık|Ara",
    weekdays: "Pazartesi|Pzt|Pt;Salı|Sal|Sa;Çarşamba|Çar|Ça;Perşembe|Per|Pe;Cuma|Cum|Cu;Cumartesi|Cmt|Ct;Pazar|Paz|Pa",
    fillers: "yıl",
    eras: "MS|İS|Milattan Sonra|İsa’dan Sonra",
};

pub const UK: &Vocabulary = &Vocabulary {
    pattern: "{d} {n} {y}\u{202f}р.",
    months: "січня|січ.|січень;лютого|лют.|лютий;березня|бер.|березень;квітня|квіт.|квітень|кві;травня|трав.|травень|тра;червня|черв.|червень|чер;липня|лип.|липень;серпня|серп.|серпень|сер;вересня|вер.|вересень;жовтня|жовт.|жовтень|жов;листопада|лист.|листопад|лис;грудня|груд.|грудень|гру",
    weekdays: "понеділок|пн;вівторок|вт;середа|ср;четвер|чт;пʼятниця|пт;субота|сб;неділя|нд",
    fillers: "р|рік",
    eras: "н. е.|нашої ери|нової ери",
};

pub const UR: &Vocabulary = &Vocabulary {
    pattern: "{d} {n}، {y}",
    months: "جنوری;فروری;مارچ;اپریل;مئی;جون;جولائی;اگست;ستمبر;اکتوبر;نومبر;دسمبر",
    weekdays: "پیر;منگل;بدھ;جمعرات;جمعہ;ہفتہ;اتوار",
    fillers: "سال",
    eras: "عیسوی|CE|عام دور",
};

pub const UZ: &Vocabulary = &Vocabulary {
    pattern: "{d}-{n}, {y}",
    months: "yanvar|yan;fevral|fev;mart|mar;aprel|apr;may;iyun|iyn;iyul|iyl;avgust|avg;sentabr|sen;oktabr|okt;noyabr|noy;dekabr|dek",
    weekdays: "dushanba|Dush|Du;seshanba|Sesh|Se;chorshanba|Chor|Ch;payshanba|Pay|Pa;juma|Jum|Ju;shanba|Shan|Sh;yakshanba|Yak|Ya",
    fillers: "yil",
    eras: "milodiy|mil.",
};

pub const UZ_ARAB: &Vocabulary = &Vocabulary {
    pattern: "{y} {n} {d}",
    months: "جنوری|جنو;فبروری|فبر;مارچ|مار;اپریل|اپر;می;جون;جولای|جول;اگست|اگس;سپتمبر|سپت;اکتوبر|اکت;نومبر|نوم;دسمبر|دسم",
    weekdays: "دوشنبه|د.;سه\u{200c}شنبه|س.;چهارشنبه|چ.;پنجشنبه|پ.;جمعه|ج.;شنبه|ش.;یکشنبه|ی.",
    fillers: "Year",
    eras: "CE",
};

pub const UZ_CYRL: &Vocabulary = &Vocabulary {
    pattern: "{d} {n}, {y}",
    months: "январ|янв;феврал|фев;март|мар;апрел|апр;май;июн;июл;август|авг;сентябр|сен;октябр|окт;ноябр|ноя;декабр|дек",
    weekdays: "душанба|душ|ду;сешанба|сеш|се;чоршанба|чор|чо;пайшанба|пай|па;жума|жум|жу;шанба|шан|ша;якшанба|якш|як",
    fillers: "Йил",
    eras: "милодий|эрамиз",
};

pub const VI: &Vocabulary = &Vocabulary {
    pattern: "{d} {n}, {y}",
    months: "tháng 1|thg 1;tháng 2|thg 2;tháng 3|thg 3;tháng 4|thg 4;tháng 5|thg 5;tháng 6|thg 6;tháng 7|thg 7;tháng 8|thg 8;tháng 9|thg 9;tháng 10|thg 10;tháng 11|thg 11;tháng 12|thg 12",
    weekdays: "Thứ Hai|Thứ 2|T2|Th 2;Thứ Ba|Thứ 3|T3|Th 3;Thứ Tư|Thứ 4|T4|Th 4;Thứ Năm|Thứ 5|T5|Th 5;Thứ Sáu|Thứ 6|T6|Th 6;Thứ Bảy|Thứ 7|T7|Th 7;Chủ Nhật|CN",
    fillers: "Năm",
    eras: "SCN|Sau Công Nguyên|CN|Công Nguyên",
};

pub const WO: &Vocabulary = &Vocabulary {
    pattern: "{d} {n}, {y}",
    months: "Samwiyee|Sam;Fewriyee|Few;Mars|Mar;Awril|Awr;Mee;Suwe|Suw;Sulet|Sul;Ut;Sàttumbar|Sàt;Oktoobar|Okt;Nowàmbar|Now;Desàmbar|Des",
    weekdays: "Altine|Alt;Talaata|Tal;Àlarba|Àla;Alxamis|Alx;Àjjuma|Àjj;Aseer|Ase;Dibéer|Dib",
    fillers: "at",
    eras: "AD|CE",
};

pub const YO: &Vocabulary = &Vocabulary {
    pattern: "{d} {n} {y}",
    months: "Oṣù Ṣẹ́rẹ́|Oshù Shɛ́rɛ́|Ṣẹ́r|Ṣẹ́rẹ́|Ṣẹ́|Shɛ́r|Shɛ́rɛ́|Shɛ́;Oṣù Èrèlè|Oshù Èrèlè|Èrèl|Èrèlè|Èr;Oṣù Ẹrẹ̀nà|Oshù Ɛrɛ̀nà|Ẹrẹ̀n|Ẹrẹ̀nà|Ẹr|Ɛrɛ̀n|Ɛrɛ̀nà|Ɛr;Oṣù Ìgbé|Oshù Ìgbé|Ìgb|Ìgbé|Ìg;Oṣù Ẹ̀bibi|Oshù Ɛ̀bibi|Ẹ̀bi|Ẹ̀bibi|Ẹ̀b|Ɛ̀bi|Ɛ̀bibi|Ɛ̀b;Oṣù Òkúdu|Oshù Òkúdu|Òkú|Òkúdu|Òk;Oṣù Agẹmọ|Oshù Agɛmɔ|Agẹ|Agẹmọ|Ag|Agɛ|Agɛmɔ;Oṣù Ògún|Oshù Ògún|Ògú|Ògún|Òg;Oṣù Owewe|Oshù Owewe|Owe|Owewe|Ow;Oṣù Ọ̀wàrà|Oshù Ɔ̀wàrà|Ọ̀wà|Ọ̀wàrà|Ọ̀w|Ɔ̀wà|Ɔ̀wàrà|Ɔ̀w;Oṣù Bélú|Oshù Bélú|Bél|Bélú|Bé;Oṣù Ọ̀pẹ̀|Oshù Ɔ̀pɛ̀|Ọ̀pẹ|Ọ̀p|Ɔ̀pɛ|Ɔ̀p",
    weekdays: "Ọjọ́ Ajé|Ajé|Ɔjɔ́ Ajé|Aj;Ọjọ́ Ìsẹ́gun|Ìsẹ́gun|Ɔjɔ́ Ìsɛ́gun|Ìsɛ́gun|Ìsẹ́g|Ìsɛ́g;Ọjọ́rú|Ɔjɔ́rú|Ọjọ́r|Ɔjɔ́r;Ọjọ́bọ|Ɔjɔ́bɔ|Ọjọ́b|Ɔjɔ́b;Ọjọ́ Ẹtì|Ẹtì|Ɔjɔ́ Ɛtì|Ɛtì|Ẹt|Ɛt;Ọjọ́ Àbámẹ́ta|Àbámẹ́ta|Ɔjɔ́ Àbámɛ́ta|Àbámɛ́ta|Àbám;Ọjọ́ Àìkú|Àìkú|Ɔjɔ́ Àìkú|Àìk",
    fillers: "Ọdún",
    eras: "AD|CE|Lehin Kristi",
};

pub const YUE: &Vocabulary = &Vocabulary {
    pattern: "{y}年{m}月{d}日",
    months: ";;;;;;;;;;;",
    weekdays: "星期一|一;星期二|二;星期三|三;星期四|四;星期五|五;星期六|六;星期日|日",
    fillers: "年|月|日",
    eras: "西元|公元",
};

pub const YUE_HANS: &Vocabulary = &Vocabulary {
    pattern: "{y}年{m}月{d}日",
    months: "一月;二月;三月;四月;五月;六月;七月;八月;九月;十月;十一月;十二月",
    weekdays: "星期一|一|周一;星期二|二|周二;星期三|三|周三;星期四|四|周四;星期五|五|周五;星期六|六|周六;星期日|日|周日",
    fillers: "年|月|日",
    eras: "西元|公元",
};

pub const ZH: &Vocabulary = &Vocabulary {
    pattern: "{y}年{m}月{d}日",
    months: "一月;二月;三月;四月;五月;六月;七月;八月;九月;十月;十一月;十二月",
    weekdays: "星期一|周一;星期二|周二;星期三|周三;星期四|周四;星期五|周五;星期六|周六;星期日|周日",
    fillers: "年|月|日|日，",
    eras: "公元",
};

pub const ZH_HANT: &Vocabulary = &Vocabulary {
    pattern: "{y}年{m}月{d}日",
    months: ";;;;;;;;;;;",
    weekdays: "星期一|週一|一;星期二|週二|二;星期三|週三|三;星期四|週四|四;星期五|週五|五;星期六|週六|六;星期日|週日|日",
    fillers: "年|月|日",
    eras: "西元|公元",
};

pub const ZU: &Vocabulary = &Vocabulary {
    pattern: "{n} {d}, {y}",
    months: "Januwari|Jan;Februwari|Feb;Mashi|Mas;Ephreli|Eph;Meyi|Mey;Juni|Jun;Julayi|Jul;Agasti|Aga;Septhemba|Sep;Okthoba|Okt;Novemba|Nov;Disemba|Dis",
    weekdays: "UMsombuluko|Mso;ULwesibili|Bil;ULwesithathu|Tha;ULwesine|Sin;ULwesihlanu|Hla;UMgqibelo|Mgq;ISonto|Son",
    fillers: "Unyaka",
    eras: "AD|CE",
};
