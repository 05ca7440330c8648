//! Checks a program that is held in memory: `cargo run --example check_text`.

const PROGRAM: &str = "
:- pred basket_size(list(atom), integer).
basket_size(Items, Count) :- length(Count, Items).
";

fn main() -> Result<(), poterm::Error> {
    let report = poterm::Checker::new().source("basket.pl", PROGRAM).check()?;
    for found in &report.diagnostics {
        println!("line {}: {}: {}", found.location.line(), found.code.name(), found.message);
    }
    println!("{} of {} goals typed", report.summary.typed_goals, report.summary.goals);
    Ok(())
}
