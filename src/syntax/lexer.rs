//! The chumsky grammar of tokens. It never fails: text that is no token is recovered as a token of
//! a kind that `tree` does not accept. So its parsers carry no error values.

use super::chars::{self, Class, Pair, Unicode};
use super::settings::{Flags, Quotes, Syntax};
use super::token::{Bracket, Kind, Numeral, Token};
use crate::source::Span;
use chumsky::error::EmptyErr;
use chumsky::extra::SimpleState;
use chumsky::prelude::*;

/// The state counts the quasi quotations that are open: only in one does `||` start quoted text.
type Extra = extra::Full<EmptyErr, SimpleState<usize>, ()>;

/// Boxing each of the rarer kinds of token keeps the compiler's work small.
type Rule<'a, Output> = Boxed<'a, 'a, &'a str, Output, Extra>;

/// What stands from the end of one clause to the end of the next.
pub(super) struct Lexed {
    /// The last is a full stop or the end of the text.
    pub tokens: Vec<Token>,
    pub comments: Vec<Span>,
    /// From the first token through the last.
    pub span: Span,
}

pub(super) struct Lexer<'a> {
    pub flags: Flags,
    /// A line break is no layout, but starts a token.
    has_margin: bool,
    /// Every token but a word and simple punctuation.
    other: Rule<'a, Kind>,
}

impl<'a> Lexer<'a> {
    pub fn new(flags: Flags) -> Self {
        Self { flags, has_margin: false, other: other(flags) }
    }

    /// For the text of a comment, where a line break with any `%` or `%!` after it is a comment.
    pub fn in_comment(flags: Flags) -> Self {
        let margin = just('\n').then(just('%').then(one_of("!%").or_not()).or_not());
        Self { flags, has_margin: true, other: margin.to(Kind::Comment).or(other(flags)).boxed() }
    }

    /// The clause that follows the offset `start`.
    pub fn clause(&self, text: &'a str, start: usize) -> Lexed {
        let Self { flags, has_margin, ref other } = *self;
        let layout =
            run(move |c| flags.unicode.class(c) == Class::Layout && !(has_margin && c == '\n'));
        let token = choice((simple_punctuation(), word(flags), other));
        let token = layout.ignore_then(token.map_with(|kind, extra| (kind, extra.span())));
        let up_to_full_stop = token.repeated().parse_iter(&text[start..], |found| {
            let (mut tokens, mut comments) = (Vec::with_capacity(64), Vec::new());
            for (kind, span) in found {
                let span = Span::new((start + span.start) as u32, (start + span.end) as u32);
                match kind {
                    Kind::Comment => comments.push(span),
                    _ => tokens.push(Token { kind, span }),
                }
                if kind == Kind::FullStop {
                    break;
                }
            }
            (tokens, comments)
        });
        let (mut tokens, comments) = up_to_full_stop.into_output().unwrap_or_default();
        if tokens.last().is_none_or(|last| last.kind != Kind::FullStop) {
            let end = text.len() as u32;
            tokens.push(Token { kind: Kind::EndOfText, span: Span::new(end, end) });
        }
        let span = tokens[0].span.to(tokens[tokens.len() - 1].span);
        Lexed { tokens, comments, span }
    }
}

/// Every token and comment of a text that may be half typed, in order. A quote that is never
/// closed ends with its line.
pub(crate) fn tokens(text: &str, syntax: &Syntax) -> Vec<Token> {
    let (mut lexer, mut all, mut at) = (Lexer::new(syntax.flags), Vec::new(), 0);
    while at < text.len() {
        let Lexed { tokens, comments, span } = lexer.clause(text, at);
        if lexer.flags.long_quotes && tokens.iter().any(|token| token.kind == Kind::Unclosed) {
            lexer = Lexer::new(Flags { long_quotes: false, ..lexer.flags });
            continue;
        }
        all.extend(tokens.into_iter().filter(|token| token.kind != Kind::EndOfText));
        all.extend(comments.into_iter().map(|span| Token { kind: Kind::Comment, span }));
        at = span.end as usize;
    }
    all.sort_by_key(|token| token.span);
    all
}

fn other<'a>(flags: Flags) -> Rule<'a, Kind> {
    let solo = of_class(flags, Class::Solo).to(Kind::Name);
    choice((comment(flags), symbols(flags), punctuation(flags)))
        .or(choice((number(flags), solo, quoted(flags))))
        .recover_with(via_parser(any().to(Kind::Illegal)))
        .boxed()
}

/// Reads nothing, and fails unless `allowed`.
fn only_if<'a>(allowed: bool) -> impl Parser<'a, &'a str, (), Extra> + Copy {
    empty().filter(move |()| allowed)
}

fn of_class<'a>(flags: Flags, class: Class) -> impl Parser<'a, &'a str, (), Extra> + Copy {
    any().filter(move |&c| flags.unicode.class(c) == class).ignored()
}

/// The characters ahead that pass the test, if any. Most of a text is such runs, and `repeated`
/// would set a checkpoint at each character.
fn run<'a>(test: impl Fn(char) -> bool + Copy) -> impl Parser<'a, &'a str, (), Extra> + Copy {
    custom(move |input| {
        while input.peek().is_some_and(test) {
            input.skip();
        }
        Ok(())
    })
}

/// Recovers from the lack of a token's end.
fn or_unclosed<'a>(
    end: impl Parser<'a, &'a str, Kind, Extra>,
) -> impl Parser<'a, &'a str, Kind, Extra> {
    end.recover_with(via_parser(empty().to(Kind::Unclosed)))
}

fn word<'a>(flags: Flags) -> impl Parser<'a, &'a str, Kind, Extra> {
    let first = any().filter_map(move |c| match flags.unicode.class(c) {
        Class::Lower => Some(Kind::Name),
        Class::Upper if c != '_' && flags.var_prefix => Some(Kind::Name),
        Class::Upper => Some(Kind::Variable),
        _ => None,
    });
    first.then_ignore(run(move |c| flags.unicode.class(c).is_alphanumeric()))
}

/// A name made of symbols, or a full stop.
fn symbols<'a>(flags: Flags) -> Rule<'a, Kind> {
    let symbol = any().filter(move |&c| match c {
        '`' => flags.back_quotes == Quotes::Symbol,
        _ => flags.unicode.class(c) == Class::Symbol,
    });
    let gap = choice((of_class(flags, Class::Layout), just('%').ignored(), end()));
    let full_stop = just('.').then(gap.rewind()).to(Kind::FullStop);
    full_stop.or(symbol.repeated().at_least(1).to(Kind::Name)).boxed()
}

fn simple_punctuation<'a>() -> impl Parser<'a, &'a str, Kind, Extra> {
    select! {
        ',' => Kind::Comma,
        '(' => Kind::Open(Bracket::Round),
        ')' => Kind::Close(Bracket::Round),
        '[' => Kind::Open(Bracket::Square),
        ']' => Kind::Close(Bracket::Square),
        '}' => Kind::Close(Bracket::Curly),
    }
}

fn punctuation<'a>(flags: Flags) -> Rule<'a, Kind> {
    let outside_ascii = any().filter(|c: &char| !c.is_ascii());
    let unicode = only_if(flags.unicode == Unicode::Swi10).ignore_then(outside_ascii);
    let unicode = unicode.filter_map(|c| {
        let pair = Pair::of(c)?;
        let side = if c == pair.sides()[0] { Kind::Open } else { Kind::Close };
        Some(side(Bracket::Unicode(pair)))
    });
    let (curly, bar) = (just('{').to(Kind::Open(Bracket::Curly)), just('|').to(Kind::Bar));
    choice((quasi_quotation(flags), curly, bar, unicode)).boxed()
}

/// Either token of `{|Syntax||Text|}`.
fn quasi_quotation<'a>(flags: Flags) -> Rule<'a, Kind> {
    type Place<'a, 'b> = chumsky::input::MapExtra<'a, 'b, &'a str, Extra>;
    let open = just("{|").then(only_if(flags.swi)).try_map_with(|_, place: &mut Place| {
        place.state().0 += 1;
        Ok(Kind::Open(Bracket::Quotation))
    });
    let bars = just("||").try_map_with(|_, place: &mut Place| {
        place.state().0 = place.state().0.checked_sub(1).ok_or(EmptyErr::default())?;
        Ok(())
    });
    let text = any().and_is(just("|}").not()).repeated();
    let close = or_unclosed(just("|}").to(Kind::Close(Bracket::Quotation)));
    open.or(bars.then(text).ignore_then(close)).boxed()
}

fn comment<'a>(flags: Flags) -> Rule<'a, Kind> {
    let line = just('%').then(run(|c| c != '\n')).to(Kind::Comment);
    // SWI-Prolog's comments nest. Counting them takes no stack, however deep they go.
    let block = custom(move |input| {
        let (mut depth, mut last) = (1usize, ' ');
        while depth > 0 {
            let Some(next) = input.next() else { return Ok(Kind::Unclosed) };
            match (last, next) {
                ('*', '/') => depth -= 1,
                ('/', '*') if flags.swi => depth += 1,
                _ => {}
            }
            last = next;
        }
        Ok(Kind::Comment)
    });
    line.or(just("/*").ignore_then(block)).boxed()
}

fn quoted<'a>(flags: Flags) -> Rule<'a, Kind> {
    let opening = any().filter_map(move |open| match open {
        '`' if flags.back_quotes == Quotes::Illegal => None,
        '\'' | '"' | '`' => Some((open, open)),
        _ if flags.unicode == Unicode::Swi10 => Some((open, chars::closing_quote(open)?)),
        _ => None,
    });
    let rest = move |open, close| {
        let escapes = flags.has_escapes(open);
        let plain = any().filter(move |&c| match c {
            '\\' => !escapes,
            '\n' => flags.long_quotes,
            _ => c != close,
        });
        let items = choice((plain.ignored(), just([close, close]).ignored(), escape()));
        items.repeated().ignore_then(or_unclosed(just(close).to(Kind::Quoted)))
    };
    custom(move |input| {
        let (open, close) = input.parse(opening)?;
        input.parse(rest(open, close))
    })
    .boxed()
}

/// An escape, good or bad, but for the digits of `\u`.
fn escape<'a>() -> impl Parser<'a, &'a str, (), Extra> + Copy {
    let hexadecimal = just('x').ignore_then(digit(16).repeated());
    let numeric = hexadecimal.or(digit(8).repeated().at_least(1)).then_ignore(just('\\').or_not());
    just('\\').ignore_then(choice((numeric, any().ignored(), end())))
}

fn digit<'a>(radix: u8) -> impl Parser<'a, &'a str, (), Extra> + Copy {
    any().filter(move |c: &char| c.is_digit(radix.into())).ignored()
}

/// Digits, which may be parted into groups by `_` and any layout after it, or by one space.
fn digits<'a>(radix: u8, flags: Flags) -> impl Parser<'a, &'a str, (), Extra> + Copy {
    let underscore = just('_').ignore_then(of_class(flags, Class::Layout).repeated());
    let space = just(' ').ignore_then(only_if(flags.swi && radix <= 10));
    let gap = only_if(flags.digit_groups && (flags.swi || radix == 10)).then(underscore.or(space));
    digit(radix).ignore_then(gap.or_not().then(digit(radix)).repeated())
}

fn number<'a>(flags: Flags) -> Rule<'a, Kind> {
    let slash = just('/').ignore_then(only_if(flags.natural_rationals));
    let over = just('r').ignore_then(only_if(flags.swi)).or(slash);
    let decimal = digits(10, flags).boxed();
    let denominator = over.then(decimal.clone()).to(Numeral::Rational);
    let decimal = decimal.ignore_then(denominator.or(empty().to(Numeral::Integer(10))));
    let script = of_class(flags, Class::Digit).repeated().to(Numeral::Script);
    let forms = choice((code(flags), in_radix(flags), float(flags), decimal, script));
    of_class(flags, Class::Digit).rewind().ignore_then(forms).map(Kind::Number).boxed()
}

/// `0'c`.
fn code<'a>(flags: Flags) -> Rule<'a, Numeral> {
    let hexadecimal = |start, count| just(start).ignore_then(digit(16).repeated().exactly(count));
    let escaped = choice((hexadecimal("\\u", 4), hexadecimal("\\U", 8), escape()));
    let character = choice((
        only_if(flags.character_escapes).ignore_then(escaped),
        just("''").ignored(),
        any().filter(move |&c| c != '\'' || flags.loose_escapes).ignored(),
    ));
    // In the standard, an escaped line break is no character, so the quote starts an atom.
    let line_break = just("\\\n").then(only_if(!flags.swi));
    just("0'").then(line_break.not()).then(character).to(Numeral::Code).boxed()
}

/// `0xff` or `16'ff`.
fn in_radix<'a>(flags: Flags) -> Rule<'a, Numeral> {
    let lettered = just('0').ignore_then(select! { 'x' => 16, 'o' => 8, 'b' => 2 });
    let written = digit(10).repeated().to_slice().then_ignore(just('\''));
    let written = written.filter_map(move |radix: &str| {
        radix.parse().ok().filter(|radix| flags.radix_numbers && (2..=36).contains(radix))
    });
    custom(move |input| {
        let radix = input.parse(lettered.or(written))?;
        input.parse(digits(radix, flags).to(Numeral::Integer(radix)))
    })
    .boxed()
}

fn float<'a>(flags: Flags) -> Rule<'a, Numeral> {
    let plain = digit(10).repeated().at_least(1);
    let exponent = one_of("eE").then(one_of("+-").or_not()).ignore_then(plain);
    let special = just("Inf").or(just("NaN")).ignore_then(only_if(flags.swi));
    let fraction = just('.').ignore_then(plain).then_ignore(exponent.or(special).or_not());
    let whole = digits(10, Flags { digit_groups: flags.digit_groups && !flags.swi, ..flags });
    whole.then(fraction.or(only_if(flags.swi).ignore_then(exponent))).to(Numeral::Float).boxed()
}
