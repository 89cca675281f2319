// Sets a table whose type size and column widths the build has settled.

#import "inlines.typ": cross-reference, job, run, words
#import "style.typ": hairline, measures, wash

#let is-card = "sides" in job
#let titles = for part in job.at("parts", default: ()) { part.chapters.map(each => (each.id, each.short)).to-dict() }
#let gutter = if is-card { measures.card.gutter } else { measures.book.gutter }

#let cell(given, style: body => body, room: 0pt, ..options) = {
  let (left, right, y) = given.inset
  table.cell(colspan: given.span, inset: (left: left * 1pt, right: right * 1pt, y: y * 1pt + room), ..options, style(run(given.run)))
}

#let heavy = 0.8pt + black
#let cap-height = 0.66
#let leading = 0.52
#let bold = text.with(weight: "semibold")

// Loops rather than a function for each cell: Typst remembers every call, at a cost.
#let cells-of(is-look-up, rows) = for (role, cells, _) in rows {
  if role == "group" {
    (table.header(level: 2, ..cells.map(each => cell(each, style: bold, fill: wash, align: left))),)
  } else {
    let bodies = for each in cells {
      (if type(each) == str { each } else if type(each) == array { run(each) } else { cell(each) },)
    }
    if is-look-up and type(cells.first()) != dictionary { bodies.first() = bold(bodies.first()) }
    bodies
  }
}

#let piece(given, rows, notes) = {
  set text(size: given.size * 1pt, hyphenate: false)
  // The build foresees the height of rows on this rule.
  set par(justify: false, linebreaks: "simple")
  set table.cell(breakable: given.tall-rows)
  // The lines carry the padding above and below, since Typst is slower with an inset.
  let padding = if is-card { 2.12pt } else if given.look-up { 2.6pt } else { 3.6pt }
  let ascent = cap-height * given.size * 1pt + padding
  let (one-line, line-pitch) = (ascent + padding, (cap-height + leading) * given.size * 1pt)
  let padded-lines(body) = {
    set text(top-edge: ascent, bottom-edge: -padding)
    set par(leading: leading * 1em - 2 * padding)
    body
  }
  let plain-lines(body) = {
    set text(top-edge: "cap-height", bottom-edge: "baseline")
    set par(leading: leading * 1em)
    body
  }
  let cells-of = cells-of.with(given.look-up)
  // A footer never breaks, so the last rows and the notes cannot be left alone on a page.
  let tail = if given.breaks and not given.tall-rows and rows.len() >= 5 {
    // A group's first row is left out of it: that row alone holds the title on its page.
    let since-title = rows.slice(-3).rev().position(row => row.first() == "group")
    rows.slice(rows.len() - if since-title == none { 2 } else { calc.max(0, since-title - 1) })
  } else { () }
  padded-lines(table(
    rows: (auto,) * given.head-rows + for (.., lines) in rows { (if lines > 0 { one-line + (lines - 1) * line-pitch } else { auto },) } + if tail != () and notes != none { (auto,) },
    columns: given.columns.map(width => width * 1pt),
    align: given.numeric.map(is-number => if is-number { right } else { left }),
    inset: given.insets.map(((before, after)) => (left: before * 1pt, right: after * 1pt)),
    stroke: if given.look-up { none } else { (x: none, y: hairline) },
    fill: if given.look-up { (_, y) => if y > 0 and calc.even(y) { wash } },
    table.hline(stroke: heavy),
    // The card's tables stand so close that the eye could run from one into the next.
    ..if is-card { (0, given.columns.len()).map(x => table.vline(x: x, stroke: 0.5pt + black)) },
    ..if given.head != () {
      let cells = given.head.map(each => cell(each, style: bold, align: bottom, room: 3.4pt - padding, stroke: (top: heavy, bottom: 0.5pt + black)))
      (table.header(..cells),)
    },
    ..cells-of(rows.slice(0, rows.len() - tail.len())),
    ..if tail != () {
      let options = (colspan: given.columns.len(), align: left, stroke: (bottom: none), fill: none, inset: (x: 0pt, top: 6pt, bottom: 0pt))
      (table.footer(repeat: false, ..cells-of(tail), table.hline(stroke: heavy), ..if notes != none { (table.cell(..options, plain-lines(notes)),) }),)
    } else { (table.hline(stroke: heavy),) },
  ))
  if tail == () and notes != none { block(above: 6pt, notes) }
}

#let caption(given) = if given.caption != () {
  set text(size: if is-card { 8pt } else { 9.5pt }, weight: if is-card { "semibold" } else { "regular" }, hyphenate: false)
  set par(justify: false, leading: 0.45em)
  par(run(given.caption))
  if given.see-also != () {
    let names = titles.keys().filter(name => name in given.see-also)
    let links = names.map(name => box(cross-reference(titles.at(name), name, "page-reference")))
    block(above: 5pt, par(text(8pt, words.see-also + " " + links.join(" · "))))
  }
}

#let caption-gap = if is-card { 3.5pt } else { 6pt }
#let spacing = if is-card { 8pt } else { 15pt }

// Room for the head and a few rows, without which a table starts on the next page.
#let first-rows = 58pt

#let set-table(given, notes) = if given.across == 1 {
  block(breakable: false, sticky: true, inset: (bottom: first-rows), above: spacing, below: caption-gap, caption(given))
  v(-first-rows)
  // Apart from the caption, whose page numbers would have Typst go through the table again.
  block(breakable: given.breaks, above: 0pt, below: spacing, piece(given, given.pieces.first(), notes))
} else {
  let bands = given.pieces.chunks(given.across)
  for (at, band) in bands.enumerate(start: 1) {
    let (is-first, is-last) = (at == 1, at == bands.len())
    block(breakable: false, above: if is-first { spacing } else { 7pt }, below: if is-last { spacing } else { 7pt }, {
      if is-first { block(below: caption-gap, caption(given)) }
      block(below: 6pt, stack(dir: ltr, spacing: gutter, ..band.map(rows => piece(given, rows, none))))
      if is-last { notes }
    })
  }
}

#let side-by-side(tables, notes) = block(breakable: tables.any(each => each.breaks), above: spacing, below: spacing, {
  block(below: 6pt, grid(
    columns: tables.map(each => each.columns.sum() * 1pt),
    column-gutter: gutter,
    row-gutter: caption-gap,
    ..tables.map(each => grid.cell(align: bottom, caption(each))),
    ..tables.map(each => piece(each, each.pieces.first(), none)),
  ))
  notes
})
