//! Overloads and unions in the general solver. Nearly always the first alternative that fits can
//! be kept. When that fails, the choices with one possible alternative are made first, and only
//! what is still open is searched.

use super::general::General;
use super::{Clash, Failure};

impl General<'_> {
    pub(super) fn choose(&mut self) {
        if self.memory.choices.is_empty() {
            return;
        }
        let start = self.mark();
        let mut made = Vec::new();
        if self.choose_in_order(&made).is_ok() {
            return;
        }
        self.retract(start);
        let searched = self.make_determined(&mut made).and_then(|()| self.search(&mut made));
        if let Err(failure) = searched {
            self.outcome.failures.push(failure);
        }
    }

    /// Keeps the first alternative that fits, for each choice not yet `made`. An error names the
    /// choice that had none.
    fn choose_in_order(&mut self, made: &[bool]) -> Result<(), usize> {
        let mut index = 0;
        while index < self.memory.choices.len() {
            if made.get(index) != Some(&true) {
                let count = self.memory.choices[index].alternatives.len();
                (0..count).find(|&which| self.take(index, which).is_ok()).ok_or(index)?;
            }
            index += 1;
        }
        Ok(())
    }

    fn take(&mut self, choice: usize, which: usize) -> Result<(), Clash> {
        let mark = self.mark();
        let alternative = self.memory.choices[choice].alternatives[which].clone();
        self.attempt(&alternative).inspect_err(|_| self.retract(mark))
    }

    /// The alternatives of a choice that fit as things stand.
    fn possible(&mut self, choice: usize) -> Result<Vec<usize>, Failure> {
        let origin = self.memory.choices[choice].origin;
        let (mut fitting, mut clashes) = (Vec::new(), Vec::new());
        for which in 0..self.memory.choices[choice].alternatives.len() {
            let mark = self.mark();
            match self.take(choice, which) {
                Ok(()) => fitting.push(which),
                Err(Clash::Limit) => return Err(Failure { origin, clash: Clash::Limit }),
                Err(clash) => clashes.push(clash),
            }
            self.retract(mark);
        }
        if fitting.is_empty() {
            return Err(Failure { origin, clash: Clash::NoAlternative(clashes) });
        }
        Ok(fitting)
    }

    /// Makes every choice that has one possible alternative, until none has. A choice with none is
    /// reported and set aside. Sweeps go both ways, so a chain is settled from either end at once.
    fn make_determined(&mut self, made: &mut Vec<bool>) -> Result<(), Failure> {
        let mut backwards = false;
        loop {
            let count = self.memory.choices.len();
            made.resize(count, false);
            let mut progress = false;
            for step in 0..count {
                let index = if backwards { count - 1 - step } else { step };
                if made[index] {
                    continue;
                }
                match self.possible(index) {
                    Ok(fitting) if fitting.len() > 1 => continue,
                    Ok(fitting) => progress |= self.take(index, fitting[0]).is_ok(),
                    Err(failure) if matches!(failure.clash, Clash::Limit) => return Err(failure),
                    Err(failure) => self.outcome.failures.push(failure),
                }
                made[index] = true;
            }
            if !progress {
                return Ok(());
            }
            backwards = !backwards;
        }
    }

    /// Branches on the choice that fails when the others are made in order, so that choices which
    /// have no part in a conflict are never enumerated.
    fn search(&mut self, made: &mut Vec<bool>) -> Result<(), Failure> {
        let start = self.mark();
        let Err(stuck) = self.choose_in_order(made) else { return Ok(()) };
        self.retract(start);
        made.resize(start.choices, false);
        // A choice that arose from an alternative has gone with it.
        let open = (0..start.choices).filter(|&index| !made[index]);
        let Some(choice) = open.take_while(|&index| index <= stuck).last() else { return Ok(()) };
        let origin = self.memory.choices[choice].origin;
        let mut last = None;
        for which in self.possible(choice)? {
            made[choice] = true;
            if self.take(choice, which).is_ok() {
                match self.search(made) {
                    Err(failure) if !matches!(failure.clash, Clash::Limit) => last = Some(failure),
                    settled => return settled,
                }
            }
            self.retract(start);
            made.truncate(start.choices);
            made[choice] = false;
        }
        Err(last.unwrap_or(Failure { origin, clash: Clash::Limit }))
    }
}
