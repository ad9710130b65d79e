//! Writes JSON with one line for each row of a table.

use serde::Serialize;
use serde_json::ser::Formatter;
use std::io::{self, Write};

/// Objects nested `row_depth` deep or more go on one line each. The root is at depth 1.
pub fn to_bytes(value: &impl Serialize, row_depth: usize) -> Vec<u8> {
    let mut bytes = Vec::new();
    let mut serializer =
        serde_json::Serializer::with_formatter(&mut bytes, Rows { row_depth, open: Vec::new() });
    value.serialize(&mut serializer).expect("the file types hold only what JSON can");
    bytes.push(b'\n');
    bytes
}

struct Rows {
    row_depth: usize,
    open: Vec<Container>,
}

#[derive(Clone, Copy, Default)]
struct Container {
    on_one_line: bool,
    has_members: bool,
}

impl Rows {
    fn begin<W: ?Sized + Write>(&mut self, writer: &mut W, bracket: &[u8], is_row: bool) -> io::Result<()> {
        let on_one_line = is_row || self.open.last().is_some_and(|outer| outer.on_one_line);
        self.open.push(Container { on_one_line, has_members: false });
        writer.write_all(bracket)
    }

    fn separate<W: ?Sized + Write>(&mut self, writer: &mut W, first: bool) -> io::Result<()> {
        let Some(container) = self.open.last_mut() else { return Ok(()) };
        container.has_members = true;
        match (container.on_one_line, first) {
            (true, true) => Ok(()),
            (true, false) => writer.write_all(b", "),
            (false, true) => self.new_line(writer),
            (false, false) => writer.write_all(b",").and_then(|()| self.new_line(writer)),
        }
    }

    fn end<W: ?Sized + Write>(&mut self, writer: &mut W, bracket: &[u8]) -> io::Result<()> {
        let container = self.open.pop().unwrap_or_default();
        if container.has_members && !container.on_one_line {
            self.new_line(writer)?;
        }
        writer.write_all(bracket)
    }

    fn new_line<W: ?Sized + Write>(&self, writer: &mut W) -> io::Result<()> {
        writer.write_all(b"\n")?;
        self.open.iter().try_for_each(|_| writer.write_all(b"  "))
    }
}

impl Formatter for Rows {
    fn begin_array<W: ?Sized + Write>(&mut self, writer: &mut W) -> io::Result<()> {
        self.begin(writer, b"[", false)
    }

    fn begin_array_value<W: ?Sized + Write>(&mut self, writer: &mut W, first: bool) -> io::Result<()> {
        self.separate(writer, first)
    }

    fn end_array<W: ?Sized + Write>(&mut self, writer: &mut W) -> io::Result<()> {
        self.end(writer, b"]")
    }

    fn begin_object<W: ?Sized + Write>(&mut self, writer: &mut W) -> io::Result<()> {
        self.begin(writer, b"{", self.open.len() + 1 >= self.row_depth)
    }

    fn begin_object_key<W: ?Sized + Write>(&mut self, writer: &mut W, first: bool) -> io::Result<()> {
        self.separate(writer, first)
    }

    fn begin_object_value<W: ?Sized + Write>(&mut self, writer: &mut W) -> io::Result<()> {
        writer.write_all(b": ")
    }

    fn end_object<W: ?Sized + Write>(&mut self, writer: &mut W) -> io::Result<()> {
        self.end(writer, b"}")
    }
}
