//! Markup, and the ids that Tab stops at in it.
//!
//! The end-to-end tests hold real Tab presses to these orders, and the in-page tests hold `tab_order` to them.

const AGREED: &[(&str, &str)] = &[
    (
        "<a id=a href=#>a</a><a id=no>no href</a><button id=b>b</button><input id=c><input type=hidden>
         <select id=d><option>x</select><textarea id=e></textarea><span id=f tabindex=0>f</span><p>text</p>",
        "a b c d e f",
    ),
    (
        "<button disabled>x</button><button disabled tabindex=0>x</button><button id=a aria-disabled=true>a</button>
         <span id=b disabled tabindex=0>b</span><input id=c readonly><button tabindex=-1>x</button>",
        "a b c",
    ),
    (
        "<fieldset disabled><legend><input id=a></legend><legend><input></legend><input><a id=b href=#>b</a>
         <fieldset><legend><input></legend></fieldset></fieldset>",
        "a b",
    ),
    (
        "<button hidden>x</button><p style=display:none><input></p><input id=a style=opacity:0>
         <p style=visibility:hidden><input><input id=b style=visibility:visible></p>
         <p style=content-visibility:hidden><input></p><p style=display:contents><input id=c></p>",
        "a b c",
    ),
    ("<input id=a><div inert><input><p><a href=# tabindex=0>x</a></p></div><input inert><input id=b>", "a b"),
    (
        "<details><summary id=a>a <input id=b></summary><input><summary>x</summary>
         <details open><summary>x</summary></details></details>
         <details open><summary id=c>c</summary><input id=d></details><dialog><input></dialog>",
        "a b c d",
    ),
    (
        "<input type=radio name=one><input id=a type=radio name=one checked><input type=radio name=one>
         <input type=radio name=two disabled><input id=b type=radio name=two><input type=radio name=two>
         <form><input id=c type=radio name=one checked></form><input id=d type=checkbox name=one>",
        "a b c d",
    ),
    (
        "<input id=d><input id=c tabindex=10><input id=a tabindex=2><input id=b tabindex=' +2px'>
         <span tabindex=x>x</span><input id=e tabindex=x>",
        "a b c d e",
    ),
    (
        "<div id=a contenteditable>a <b contenteditable>x</b></div><div contenteditable=false>x</div>
         <div id=b contenteditable=plaintext-only>b</div><div contenteditable tabindex=-1>x</div>",
        "a b",
    ),
    (
        "<input id=a><div><template shadowrootmode=open><input id=c><slot name=one></slot><input id=b tabindex=5>
         <slot></slot><slot name=empty><input id=f></slot></template>
         <input id=e><input id=d slot=one><input slot=missing></div><input id=g>",
        "a b c d e f g",
    ),
    (
        "<div tabindex=-1><template shadowrootmode=open><input></template></div>
         <div id=a tabindex=0><template shadowrootmode=open><input id=b></template></div>
         <div tabindex=0><template shadowrootmode=open shadowrootdelegatesfocus><input id=c></template></div>
         <div inert><template shadowrootmode=open><input></template></div>",
        "a b c",
    ),
    ("<details open tabindex=-1><summary>x</summary><input><input tabindex=2></details><input id=a>", "a"),
    (
        "<input id=b><details open><summary id=c>c</summary><input id=f><input id=e tabindex=3><input id=d tabindex=2>
         </details><input id=a tabindex=4>",
        "a b c d e f",
    ),
    ("<details open><input id=b><summary id=a>a</summary><input id=c></details>", "a b c"),
    ("<input id=d><details id=a open tabindex=2><summary id=b>b</summary><input id=c></details>", "a b c d"),
    ("<div tabindex=-1><template shadowrootmode=open><slot></slot></template><p><input></p></div><input id=a>", "a"),
    ("<svg width=40 height=20><a id=a href=#><text y=15>a</text></a></svg><input id=b>", "a b"),
    ("<details id=a>x</details><div id=b contenteditable>x <a href=#>x</a><input id=c></div>", "a b c"),
    (
        "<map name=used><area id=a href=# shape=default></map><map name=unused><area href=#></map>
         <img usemap=#used width=20 height=20 src='data:image/svg+xml,<svg xmlns=\"http://www.w3.org/2000/svg\"/>'>",
        "a",
    ),
];

pub const CHROMIUM: usize = 0;
pub const FIREFOX: usize = 1;
pub const WEBKIT: usize = 2;

/// Where the engines differ: an order for each.
const DISPUTED: &[(&str, [&str; 3])] = &[
    (
        "<div id=a style=height:2em;overflow:auto><p style=height:9em>a</p></div><div style=overflow:auto>x</div>",
        ["a", "a", ""],
    ),
    ("<div id=a style=height:2em;overflow:auto><p style=height:9em><input id=b></p></div>", ["b", "a b", "b"]),
    ("<input id=a type=radio name=one><input type=radio name=one checked disabled>", ["a", "a", ""]),
    ("<input id=a type=radio name=one><input type=radio name=one checked hidden>", ["a", "a", ""]),
    ("<input id=a type=radio name=one><input type=radio name=one checked tabindex=-1>", ["a", "", ""]),
    ("<dialog id=a open><input id=b></dialog>", ["b", "a b", "a b"]),
];

pub fn all(engine: usize) -> impl Iterator<Item = (&'static str, &'static str)> {
    AGREED.iter().copied().chain(DISPUTED.iter().map(move |(markup, orders)| (*markup, orders[engine])))
}
