//! Tells Perl from Prolog, since both use `.pl`. In doubt a file is Prolog.

/// The first line that only one of the languages could have decides.
pub(crate) fn is_perl(text: &str) -> bool {
    text.lines()
        .find_map(|line| verdict(line.trim_start_matches('\u{FEFF}').trim()))
        .unwrap_or(false)
}

fn verdict(line: &str) -> Option<bool> {
    let starts = |prefixes: &[&str]| prefixes.iter().any(|prefix| line.starts_with(prefix));
    if line.starts_with('#') {
        return (line.starts_with("#!") && line.contains("perl")).then_some(true);
    }
    if starts(&["%", "/*", "?-"]) || line.contains(":-") || line.contains("-->") {
        return Some(false);
    }
    let statement = starts(&["use ", "package ", "require ", "print ", "$"]) && line.contains(';');
    let binding = starts(&["my $", "my @", "my %", "my (", "our $", "our @", "our %"]);
    let block = starts(&["sub ", "BEGIN", "foreach "]) && line.contains('{');
    if statement || binding || block || starts(&["=pod", "=head1"]) {
        return Some(true);
    }
    line.ends_with('.').then_some(false)
}

#[cfg(test)]
mod tests {
    use super::is_perl;

    #[test]
    fn perl_is_recognised() {
        for text in [
            "#!/usr/bin/env perl\nexit 0",
            "# Licensed to all.\n\nuse strict;\n",
            "package Build::Step;\n",
            "my @names = (\n",
            "=head1 NAME\n\nA script.\n",
            "print \"hello\\n\";\r\n",
        ] {
            assert!(is_perl(text), "{text}");
        }
    }

    #[test]
    fn prolog_that_mentions_perl_is_not() {
        for text in [
            "",
            "#!/usr/bin/env swipl\n:- initialization(main, main).\n",
            "/* Emits:\nuse strict;\n*/\n",
            "% perl\nmy $x",
            "script :-\n    write('\nuse strict;\n').\n",
            "likes(ann, perl).\nuse x ; y.\n",
        ] {
            assert!(!is_perl(text), "{text}");
        }
    }
}
