//! The manual against the product: its commands print what it shows, and its links lead somewhere.
//!
//! In a page that is played, a block that starts with `% NAME` or `# NAME` is saved as that file, a
//! `diff` block is applied, and a `console` block is run. `UPDATE_DOCS=1` rewrites the output.

use super::sandbox::Sandbox;
use std::fs;
use std::io::Read;
use std::path::{Path, PathBuf};

const PLAYED: [&str; 5] = [
    "docs/tutorial.md",
    "docs/inference.md",
    "docs/commands.md",
    "docs/projects.md",
    "docs/papers.md",
];
const FENCE: &str = "```";

fn read(path: impl AsRef<Path>) -> String {
    fs::read_to_string(&path).unwrap_or_else(|error| panic!("{:?}: {error}", path.as_ref()))
}

#[track_caller]
fn keep_true(path: &str, real: &str) {
    if std::env::var_os("UPDATE_DOCS").is_some() {
        fs::write(path, real).unwrap();
    }
    let shown = read(path);
    let diff = diffy::create_patch(&shown, real);
    assert!(shown == real, "{path} is out of date; UPDATE_DOCS=1 rewrites it\n{diff}");
}

/// What a terminal shows of `poterm WORDS`, without spaces at the ends of lines, and the exit status.
fn run(sandbox: &Sandbox, words: &str) -> (String, i32) {
    let mut command = sandbox.command("");
    for (number, part) in words.split('\'').enumerate() {
        match number % 2 {
            0 => command.args(part.split_whitespace()),
            _ => command.arg(part),
        };
    }
    let (mut reader, writer) = std::io::pipe().unwrap();
    let mut child = command.stdout(writer.try_clone().unwrap()).stderr(writer).spawn().unwrap();
    drop(command);
    let mut shown = String::new();
    reader.read_to_string(&mut shown).unwrap();
    let shown = shown.lines().map(|line| format!("{}\n", line.trim_end())).collect();
    (shown, child.wait().unwrap().code().unwrap())
}

/// The commands of a `console` block, each with what it really prints.
fn session(sandbox: &Sandbox, block: &str) -> String {
    let (mut real, mut status) = (String::new(), 0);
    for command in block.lines().filter_map(|line| line.strip_prefix("$ ")) {
        let shown;
        (shown, status) = match command {
            "echo $?" => (format!("{status}\n"), 0),
            _ => run(sandbox, command.strip_prefix("poterm ").unwrap()),
        };
        real += &format!("$ {command}\n{shown}");
    }
    real
}

/// Applies `--- NAME` and one hunk.
fn patch(sandbox: &Sandbox, block: &str) {
    let (name, hunk) = block.strip_prefix("--- ").unwrap().split_once('\n').unwrap();
    let without = |mark: char| -> String {
        let lines = hunk.lines().filter(|line| !line.starts_with(mark));
        lines.map(|line| format!("{}\n", line.get(1..).unwrap_or_default())).collect()
    };
    let (text, old) = (sandbox.read(name), without('+'));
    assert_eq!(text.matches(&old).count(), 1, "{block}");
    sandbox.write(name, &text.replace(&old, &without('-')));
}

fn saved_as(block: &str) -> Option<&str> {
    let first = block.lines().next()?;
    let name = first.strip_prefix("% ").or(first.strip_prefix("# "))?;
    (name.contains('.') && !name.contains(' ')).then_some(name)
}

#[test]
fn commands_print_what_the_pages_show() {
    for page in PLAYED {
        let sandbox = Sandbox::new(&[]);
        let mut parts = Vec::from_iter(read(page).split(FENCE).map(str::to_owned));
        for part in parts.iter_mut().skip(1).step_by(2) {
            match part.split_once('\n').unwrap() {
                ("console", block) => *part = format!("console\n{}", session(&sandbox, block)),
                ("diff", block) => patch(&sandbox, block),
                (_, block) => saved_as(block).into_iter().for_each(|it| sandbox.write(it, block)),
            }
        }
        keep_true(page, &parts.join(FENCE));
    }
}

#[test]
fn the_picture_shows_what_a_terminal_does() {
    let program = "\
average(Marks, Average) :-
    sum_list(Marks, Total),
    Average is Total / Count,
    length(Marks, Count).

width(Words, Width) :-
    maplist(atom_length, Words, Lengths),
    sum_list(Width, Lengths).
";
    let (shown, _) = run(&Sandbox::new(&[("marks.pl", program)]), "check --color always");
    assert!(shown.contains("[unbound]") && shown.contains("arguments swapped"), "{shown}");
    let terminal = anstyle_svg::Term::new().palette(anstyle_svg::WIN10_CONSOLE);
    keep_true("docs/terminal.svg", &terminal.render_svg(&format!("$ poterm check\n{shown}")));
}

fn pages() -> Vec<PathBuf> {
    let all = fs::read_dir("docs").unwrap().map(|entry| entry.unwrap().path());
    all.filter(|path| path.extension().is_some_and(|it| it == "md")).collect()
}

fn prose(page: &Path) -> String {
    read(page).split(FENCE).step_by(2).collect()
}

fn links(page: &Path) -> Vec<String> {
    let outside_code: String = prose(page).split('`').step_by(2).collect();
    let targets = outside_code.split("](").skip(1).filter_map(|rest| rest.split(')').next());
    targets.filter(|target| !target.contains("://")).map(str::to_owned).collect()
}

/// As GitHub makes them of headings.
fn anchors(page: &Path) -> Vec<String> {
    let anchor = |heading: &str| {
        let words = heading.trim_start_matches('#').trim().to_lowercase().replace(' ', "-");
        words.replace(|it: char| !it.is_alphanumeric() && !"-_".contains(it), "")
    };
    prose(page).lines().filter(|line| line.starts_with('#')).map(anchor).collect()
}

#[test]
fn every_link_leads_somewhere_and_the_readme_lists_every_page() {
    let (readme, mut broken) = (Path::new("README.md"), Vec::new());
    for page in pages().iter().map(PathBuf::as_path).chain([readme]) {
        for link in links(page) {
            let (file, anchor) = link.split_once('#').unwrap_or((&link, ""));
            let target = if file.is_empty() { page.into() } else { page.with_file_name(file) };
            if !target.exists() || !anchor.is_empty() && !anchors(&target).contains(&anchor.into())
            {
                broken.push(format!("{}: {link}", page.display()));
            }
        }
    }
    let listed = Vec::from_iter(links(readme).into_iter().map(PathBuf::from));
    let unlisted = pages().into_iter().filter(|page| !listed.contains(page));
    broken.extend(unlisted.map(|page| format!("README.md lacks {}", page.display())));
    assert!(broken.is_empty(), "{broken:#?}");
}

#[test]
fn the_papers_page_names_real_files_and_functions() {
    let page = read("docs/papers.md");
    let cells = page.lines().filter_map(|row| row.strip_suffix(" |")?.rsplit(" | ").next());
    for cell in cells {
        let mut functions = Vec::new();
        for name in cell.split('`').skip(1).step_by(2) {
            if !name.ends_with(".rs") {
                functions.push(name);
                continue;
            }
            let source = read(Path::new("src").join(name));
            for function in functions.drain(..) {
                assert!(source.contains(&format!("fn {function}(")), "{name} lacks {function}");
            }
        }
    }
}
