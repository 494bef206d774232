//! A small engine for regular expressions. A page and a server run this same code, so they always agree.

use std::fmt;
use std::str::Chars;

/// The most instructions that an expression may come to, with its counted repeats written out.
const MOST_STEPS: usize = 10_000;
const DEEPEST_GROUP: u8 = 32;

const DIGITS: &str = "09";
const WORD_CHARACTERS: &str = "09AZ__az";
const SPACES: &str = "\t\r  ";

/// A regular expression for [`light_pattern`](super::light_pattern()), which adds little to a page.
///
/// It reads the everyday part of the `regex` crate's syntax, and refuses the rest:
///
/// | syntax | matches |
/// |---|---|
/// | `a`, `é`, `\.`, `\n`, `\r`, `\t` | that character |
/// | `.` | any character but a line feed |
/// | `[a-z_]`, `[^a-z_]` | one of these characters, or any other |
/// | `\d`, `\w`, `\s` | an ASCII digit, word character or space; in `regex` these take other scripts too |
/// | `\D`, `\W`, `\S` | any other character; these can't stand inside `[]` |
/// | `(a\|b)`, `(?:a\|b)` | either |
/// | `?`, `*`, `+`, `{2}`, `{2,}`, `{2,5}` | repeats |
/// | `^`, `$` | the start and the end of the text |
///
/// It never backtracks, so its time grows only in step with the length of the text.
///
/// ```
/// use yew_form_stepper::rules::LightRegex;
///
/// let postcode = LightRegex::new(r"^\d{5}(-\d{4})?$")?;
/// assert!(postcode.is_match("12345-6789") && !postcode.is_match("1234"));
/// # Ok::<(), yew_form_stepper::rules::LightRegexError>(())
/// ```
#[derive(Clone)]
pub struct LightRegex {
    steps: Vec<Step>,
    /// The first and the last character of each range, in turn.
    bounds: Vec<char>,
}

/// One instruction. Distances are relative, so a repeat is a plain copy.
#[derive(Clone, Copy)]
enum Step {
    /// Takes a character that is in the ranges of `bounds[from..to]`, or with `outside` one that is not.
    Take {
        from: usize,
        to: usize,
        outside: bool,
    },
    /// Goes on both at the next step and at this distance.
    Fork(isize),
    Jump(isize),
    AtStart,
    AtEnd,
}

impl LightRegex {
    /// Reads an expression.
    ///
    /// # Errors
    /// If it is malformed, uses other syntax, nests groups over 32 deep, or comes to over 10,000 instructions, as
    /// `a{20000}` does.
    pub fn new(expression: &str) -> Result<Self, LightRegexError> {
        let mut reader = Reader { rest: expression.chars(), bounds: Vec::new() };
        match reader.alternatives(0) {
            Some(steps) => Ok(Self { steps, bounds: reader.bounds }),
            None => Err(LightRegexError { position: expression.len() - reader.rest.as_str().len() }),
        }
    }

    /// Whether it matches somewhere in the text.
    pub fn is_match(&self, text: &str) -> bool {
        // The round in which each step was last reached. Each is followed once for a character.
        let mut reached = vec![0; self.steps.len()];
        let (mut characters, mut waiting, mut round) = (text.chars(), Vec::new(), 0_usize);
        loop {
            round += 1;
            let character = characters.next();
            let mut due = std::mem::take(&mut waiting);
            due.push(0_usize);
            while let Some(at) = due.pop() {
                let (Some(step), Some(last_round)) = (self.steps.get(at), reached.get_mut(at)) else { return true };
                if std::mem::replace(last_round, round) == round {
                    continue;
                }
                match *step {
                    Step::Take { from, to, outside } => {
                        let mut ranges = self.bounds.get(from..to).unwrap_or_default().as_chunks::<2>().0.iter();
                        if character.is_some_and(|it| ranges.any(|&[low, high]| low <= it && it <= high) != outside) {
                            waiting.push(at + 1);
                        }
                    }
                    Step::Fork(distance) => {
                        due.push(at + 1);
                        due.push(at.wrapping_add_signed(distance));
                    }
                    Step::Jump(distance) => due.push(at.wrapping_add_signed(distance)),
                    Step::AtStart if round == 1 => due.push(at + 1),
                    Step::AtEnd if character.is_none() => due.push(at + 1),
                    Step::AtStart | Step::AtEnd => {}
                }
            }
            if character.is_none() {
                return false;
            }
        }
    }
}

impl fmt::Debug for LightRegex {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_struct("LightRegex").finish_non_exhaustive()
    }
}

/// Turns an expression into steps. Each method gives `None` at what it can't read.
struct Reader<'a> {
    rest: Chars<'a>,
    bounds: Vec<char>,
}

impl Reader<'_> {
    fn sees(&self, start: &str) -> bool {
        self.rest.as_str().starts_with(start)
    }

    fn takes(&mut self, start: &str) -> bool {
        self.rest.as_str().strip_prefix(start).map(|rest| self.rest = rest.chars()).is_some()
    }

    /// Reads to the end of the group, or at depth 0 to the end of the expression.
    fn alternatives(&mut self, depth: u8) -> Option<Vec<Step>> {
        let (mut steps, mut last_jump) = (Vec::<Step>::new(), None::<usize>);
        loop {
            let is_over = if depth == 0 { self.rest.as_str().is_empty() } else { self.takes(")") };
            if is_over || self.takes("|") {
                if let Some(at) = last_jump {
                    *steps.get_mut(at)? = Step::Jump((steps.len() - at) as isize);
                }
                if is_over {
                    return Some(steps);
                }
                steps.insert(0, Step::Fork(steps.len() as isize + 2));
                last_jump = Some(steps.len());
                append(&mut steps, &[Step::Jump(0)])?;
            } else {
                let atom = self.atom(depth)?;
                self.repeat(&atom, &mut steps)?;
            }
        }
    }

    fn repeat(&mut self, atom: &[Step], steps: &mut Vec<Step>) -> Option<()> {
        let (least, most) = if self.takes("?") {
            (0, Some(1))
        } else if self.takes("*") {
            (0, None)
        } else if self.takes("+") {
            (1, None)
        } else if self.takes("{") {
            let least = self.count()?;
            let most = if self.takes(",") { self.count() } else { Some(least) };
            (self.takes("}") && most.is_none_or(|most| least <= most && most <= MOST_STEPS)).then_some((least, most))?
        } else {
            return append(steps, atom);
        };
        // A lazy repeat matches the same texts.
        self.takes("?");
        let length = atom.len() as isize;
        for copy in 0..most.unwrap_or(least + 1) {
            if copy >= least {
                append(steps, &[Step::Fork(length + if most.is_some() { 1 } else { 2 })])?;
            }
            append(steps, atom)?;
        }
        if most.is_none() { append(steps, &[Step::Jump(-length - 1)]) } else { Some(()) }
    }

    /// A number, or one more than the limit if it is greater.
    fn count(&mut self) -> Option<usize> {
        let mut count: Option<usize> = None;
        while let Some(digit @ b'0'..=b'9') = self.rest.as_str().bytes().next() {
            count = Some((count.unwrap_or(0) * 10 + usize::from(digit - b'0')).min(MOST_STEPS + 1));
            self.rest.next();
        }
        count
    }

    fn atom(&mut self, depth: u8) -> Option<Vec<Step>> {
        let from = self.bounds.len();
        let outside = match self.rest.next()? {
            '(' if depth < DEEPEST_GROUP => {
                self.takes("?:");
                return self.alternatives(depth + 1);
            }
            '(' | ')' | '?' | '*' | '+' | '{' => return None,
            '^' => return Some(vec![Step::AtStart]),
            '$' => return Some(vec![Step::AtEnd]),
            '.' => self.add("\n\n", true),
            '[' => self.set()?,
            '\\' if self.takes("D") => self.add(DIGITS, true),
            '\\' if self.takes("W") => self.add(WORD_CHARACTERS, true),
            '\\' if self.takes("S") => self.add(SPACES, true),
            first => self.member(first, false).map(|()| false)?,
        };
        Some(vec![Step::Take { from, to: self.bounds.len(), outside }])
    }

    /// Reads what follows a `[`, and gives whether the set is negated.
    fn set(&mut self) -> Option<bool> {
        let outside = self.takes("^");
        loop {
            // In `regex` a doubled mark is an operation on sets, and a bracket starts an inner set.
            let first = self.rest.next().filter(|first| !matches!(first, '[' | ']'))?;
            if matches!(first, '&' | '-' | '~') && self.rest.clone().next() == Some(first) {
                return None;
            }
            self.member(first, true)?;
            if self.takes("]") {
                return Some(outside);
            }
        }
    }

    /// Adds a character, a class such as `\d`, or in a set a range.
    fn member(&mut self, first: char, in_set: bool) -> Option<()> {
        for (letter, class) in [("d", DIGITS), ("w", WORD_CHARACTERS), ("s", SPACES)] {
            if first == '\\' && self.takes(letter) {
                self.add(class, false);
                return (!in_set || !self.starts_range()).then_some(());
            }
        }
        let low = self.unescaped(first)?;
        let mut high = low;
        if in_set && self.starts_range() {
            let last = self.rest.nth(1).filter(|last| !matches!(last, '-' | '['))?;
            high = self.unescaped(last)?;
        }
        self.bounds.push(low);
        self.bounds.push(high);
        (low <= high).then_some(())
    }

    fn starts_range(&self) -> bool {
        self.sees("-") && !self.sees("-]")
    }

    fn unescaped(&mut self, first: char) -> Option<char> {
        if first != '\\' {
            return Some(first);
        }
        match self.rest.next()? {
            'n' => Some('\n'),
            'r' => Some('\r'),
            't' => Some('\t'),
            // In `regex` these two are the edges of a word.
            '<' | '>' => None,
            mark => (mark == ' ' || mark.is_ascii_punctuation()).then_some(mark),
        }
    }

    /// Adds ranges, and hands `outside` back.
    fn add(&mut self, bounds: &str, outside: bool) -> bool {
        bounds.chars().for_each(|bound| self.bounds.push(bound));
        outside
    }
}

fn append(steps: &mut Vec<Step>, more: &[Step]) -> Option<()> {
    steps.extend_from_slice(more);
    (steps.len() <= MOST_STEPS).then_some(())
}

/// An expression that [`LightRegex::new`] can't read.
#[derive(Clone, PartialEq, Eq)]
pub struct LightRegexError {
    /// How many bytes had been read.
    position: usize,
}

impl fmt::Display for LightRegexError {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(
            formatter,
            "the expression is malformed, too large or beyond LightRegex's syntax at byte {}",
            self.position
        )
    }
}

/// It is the message, since `expect` prints this.
impl fmt::Debug for LightRegexError {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, formatter)
    }
}

impl std::error::Error for LightRegexError {}

#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests {
    use super::*;

    /// Random tokens, so that most expressions are odd and many are malformed.
    #[cfg(feature = "pattern")]
    #[test]
    fn whatever_it_reads_means_what_it_does_in_regex() {
        const TOKENS: &str = r"a a b b 1 ✓ - - . ^ $ | | ( ( ) ) (?: [ [ [^ ] ] ] a-c ? * + {2} {1,} {0,2} { } , & ~ \d \w \s \D \W \S \. \- \n (a|b) [ab]";
        let (tokens, letters): (Vec<_>, Vec<_>) = (TOKENS.split(' ').collect(), "aaabbc1✓-.&]}, \n".chars().collect());
        let mut random = fastrand::Rng::with_seed(18);
        let mut compared = 0;
        for _ in 0..12_000 {
            let expression: String = (0..random.usize(..7)).map(|_| tokens[random.usize(..tokens.len())]).collect();
            let Ok(light) = LightRegex::new(&expression) else { continue };
            let ascii = [("d", "digit"), ("w", "word"), ("s", "space")].iter().fold(
                expression.clone(),
                |it, (letter, name)| {
                    it.replace(&format!(r"\{letter}"), &format!("[[:{name}:]]"))
                        .replace(&format!(r"\{}", letter.to_uppercase()), &format!("[[:^{name}:]]"))
                },
            );
            let full = regex::Regex::new(&ascii).unwrap_or_else(|error| panic!("{expression}: {error}"));
            for _ in 0..20 {
                let text: String = (0..random.usize(..6)).map(|_| letters[random.usize(..letters.len())]).collect();
                assert_eq!(light.is_match(&text), full.is_match(&text), "{expression} on {text:?}");
            }
            compared += 1;
        }
        assert!(compared > 3_000, "only {compared} expressions were read");
    }

    #[test]
    fn everyday_expressions_tell_good_from_bad() {
        for (expression, good, bad) in [
            ("^[a-z0-9_]+$", "ada_1", "ada\n"),
            (r"^[A-Z]{1,2}\d[A-Z\d]? ?\d[A-Z]{2}$", "SW1A 1AA", "SW1A 1A"),
            (r"^(red|green|blue)(,(red|green|blue))*$", "blue,red,green", "red,"),
            (r"^[\w.-]+$", "a.b-c", "é"),
            (r"^\d{2,3}?$", "123", "١٢٣"),
            ("^[а-яё]{2}$", "ёж", "ежи"),
        ] {
            let light = LightRegex::new(expression).unwrap();
            assert!(light.is_match(good) && !light.is_match(bad), "{expression}");
        }
    }

    #[test]
    fn other_syntax_is_refused_with_its_place() {
        let deep = "(".repeat(100_000);
        for (expression, position) in [
            ("(?i)a", 2),
            (r"a\b", 3),
            (r"\p{L}", 2),
            ("[[:alpha:]]", 2),
            ("[a&&b]", 3),
            ("[z-a]", 4),
            ("a{3,2}", 6),
            ("(a", 2),
            ("a)", 2),
            ("(a{200}){200}", 13),
            ("a{99999999999999999999,}", 24),
            (&deep, 33),
        ] {
            let error = LightRegex::new(expression).unwrap_err().to_string();
            assert!(error.ends_with(&format!("at byte {position}")), "{expression:.20}: {error}");
        }
    }

    #[test]
    fn nested_repeats_end_on_the_longest_answer() {
        assert!(!LightRegex::new("^(a*)*(a|aa)+$").unwrap().is_match(&("a".repeat(100_000) + "!")));
    }
}
