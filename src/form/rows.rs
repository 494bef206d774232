//! Repeated groups, each row of which is a store of its own.

use std::any::Any;
use std::rc::Rc;

use super::codec::{Codec, Read, Reading, some};
use super::evaluate::Trigger;
use super::{Env, FieldSpec, Raw, Schema, Store, Value};
use crate::strings::Phrase;

/// A repeated group, each row of which makes a `T`.
pub(crate) struct Rows<T> {
    pub schema: Rc<Schema>,
    pub assemble: Box<dyn Fn(&Store) -> Option<T>>,
    pub take_apart: Box<dyn Fn(&T) -> Vec<Option<Value>>>,
}

impl<T: 'static> Codec for Rows<T> {
    fn read(&self, reading: &Reading<'_>) -> Read {
        let most = reading.env.limits.rows;
        if reading.rows.len() > most {
            return Err(reading.env.strings.fill(Phrase::TooManyRows, &[&most.to_string()]));
        }
        // A row that makes no value shows its own errors.
        reading.rows.iter().map(|row| (self.assemble)(row)).collect::<Option<Vec<T>>>().map_or(Ok(None), some)
    }

    fn write(&self, value: &dyn Any, env: &Env) -> Option<Raw> {
        let answers = |row| self.schema.starting_answers(Some(&(self.take_apart)(row)), env);
        Some(Raw::Rows(value.downcast_ref::<Vec<T>>()?.iter().map(answers).collect()))
    }

    fn translate(&self, old: &Store, index: usize, env: &Env) -> Raw {
        let translate_row = |row: &Rc<Store>| {
            let carried = |(spec, fresh): (&FieldSpec, Raw)| {
                row.counterpart(spec).map_or(fresh, |index| spec.codec.translate(row, index, env))
            };
            self.schema.fields.iter().zip(self.schema.starting_answers(None, env)).map(carried).collect()
        };
        Raw::Rows(old.rows(index).iter().map(translate_row).collect())
    }

    fn carry_rows(&self, store: &Store, index: usize, old: &Store, old_rows: &[Rc<Store>]) {
        let rows = store.rows(index);
        if rows.len() == old_rows.len() {
            for (row, old_row) in rows.iter().zip(old_rows) {
                // Its number keys its elements, and so keeps focus in them.
                row.serial.set(old_row.serial.get());
                row.carry_over(old_row);
            }
            store.rows_made.update(|count| count.max(old.rows_made.get()));
        }
    }

    fn tend_rows(&self, store: &Store, index: usize, rebuild: bool, reevaluate: bool) {
        if rebuild {
            let raw = std::mem::replace(&mut store.field_mut(index).raw, Raw::EMPTY);
            let answers = if let Raw::Rows(rows) = raw { rows } else { Vec::new() };
            let rows = answers.into_iter().map(|answers| store.make_row(index, &self.schema, answers)).collect();
            store.field_mut(index).rows = rows;
        } else if reevaluate {
            for row in store.rows(index) {
                row.stale.iter().for_each(|stale| stale.set(true));
                row.sweep(0, usize::MAX, Trigger::Dependency);
            }
        }
    }
}

impl Store {
    fn make_row(&self, group: usize, schema: &Rc<Schema>, answers: Vec<Raw>) -> Rc<Store> {
        self.rows_made.update(|count| count + 1);
        let parent = Some((self.this.clone(), group));
        let row = Store::create(schema.clone(), self.env.clone(), answers, parent, self.rows_made.get());
        if self.live.get() {
            row.go_live();
        }
        row
    }

    /// Adds an empty row, unless the group is full.
    pub fn add_row(&self, group: usize) -> Option<Rc<Store>> {
        let schema = self.spec(group).row.as_ref()?;
        if self.field(group).rows.len() >= self.env.limits.rows {
            return None;
        }
        let row = self.make_row(group, schema, schema.starting_answers(None, &self.env));
        self.field_mut(group).rows.push(row.clone());
        self.update(group, Trigger::Edit);
        Some(row)
    }

    pub fn remove_row(&self, group: usize, serial: usize) {
        self.field_mut(group).rows.retain(|row| row.serial.get() != serial);
        self.update(group, Trigger::Edit);
    }
}
