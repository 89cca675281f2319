// Sets a list of blocks. Each is (kind, ..details).

#import "inlines.typ": run
#import "style.typ": grey, hairline, serif, wash
#import "tables.typ": is-card, set-table, side-by-side

#let boxes = (
  lead: body => block(below: 1.1em, sticky: true, text(size: 1.06em, style: "italic", body)),
  muted: text.with(size: 0.9em),
  table-notes: body => {
    set text(size: if is-card { 7pt } else { 8.5pt })
    set par(leading: 0.48em, spacing: 0.68em, justify: false)
    body
  },
  callout: block.with(width: 100%, inset: (x: 10pt, y: 7pt), stroke: (left: 1.5pt + grey), breakable: false),
  caution: block.with(width: 100%, inset: (x: 10pt, y: 7pt), stroke: (left: 3pt), fill: wash, breakable: false),
  with-next: block.with(sticky: true),
  panel: block.with(width: 100%, inset: 10pt, stroke: hairline),
)

// Typst takes a pixel for 0.75 pt.
#let drawing-scale = 0.96

// A drawing floats, so that the text can fill the page that it does not fit on.
#let drawing(source, description, caption, anchors) = place(bottom, float: true, clearance: 18pt, block(width: 100%, {
  set align(left)
  run(anchors)
  let in-our-type = source.replace(regex(" font-family=\"[^\"]*\""), "").replace("<svg", "<svg font-family=\"" + serif + "\"", count: 1)
  layout(room => {
    let picture = image.with(bytes(in-our-type), format: "svg", alt: description)
    // At its own size, where that fits, so that its lettering matches the text.
    let natural = measure(picture())
    align(center, picture(width: natural.width * calc.min(drawing-scale, room.width / natural.width, 205mm / natural.height)))
  })
  set text(size: 9.5pt)
  caption
}))

// A formula that is too long for the line is reduced to fit.
#let formula(lines, number) = block(breakable: false, above: 1.1em, below: 1.1em, grid(
  columns: (1fr, auto),
  column-gutter: 1em,
  align: (center, horizon),
  layout(room => {
    let bodies = lines.map(run)
    let widest = calc.max(1pt, ..bodies.map(body => measure(body).width))
    set text(size: calc.min(1, 0.98 * room.width / widest) * 1em)
    show math.equation: set text(top-edge: "bounds", bottom-edge: "bounds")
    stack(spacing: 0.8em, ..bodies.map(box))
  }),
  run(number),
))

#let section-heading(words, level, name, badge) = {
  let title = [#heading(level: level, run(words))#if name != none { label(name) }]
  let (above, below) = if level == 3 { (18pt, 8pt) } else { (13pt, 7pt) }
  block(sticky: true, above: above, below: below, if badge == () { title } else {
    grid(columns: (1fr, auto), column-gutter: 1em, align: horizon, title, text(size: 9pt, run(badge)))
  })
}

#let is-long(nodes) = json.encode(nodes, pretty: false).len() > 1100

#let blocks(nodes) = for (kind, ..details) in nodes {
  let first = details.at(0, default: none)
  let notes(nodes) = if nodes != () { blocks(nodes) }
  if kind == "paragraph" { par(run(first))
  } else if kind == "introduction" { block(sticky: true, par(run(first)))
  } else if kind == "label" { block(sticky: true, par(strong(run(first))))
  } else if kind == "anchors" { run(first)
  } else if kind == "heading" {
    section-heading(..details)
  } else if kind == "box" { boxes.at(details.last())(blocks(first))
  } else if kind == "bullets" { list(..first.map(item => [#blocks(item)]))
  } else if kind == "numbered" {
    let (items, start, is-lettered) = details
    enum(start: start, numbering: if is-lettered { "a)" } else { "1." }, ..items.map(item => [#blocks(item)]))
  } else if kind == "definitions" {
    for (term, meaning) in first {
      block(breakable: is-long(meaning), above: 1.1em, below: 1.05em, {
        block(sticky: true, below: 0.6em, par(text(weight: "semibold", run(term))))
        block(inset: (left: 14pt), above: 0.6em, { set par(spacing: 0.7em); blocks(meaning) })
      })
    }
  } else if kind == "facts" {
    set par(justify: false)
    set text(size: 0.95em)
    set grid.cell(breakable: first.any(is-long))
    block(breakable: first.len() > 4 or first.any(is-long), grid(
      columns: (105pt, 1fr),
      inset: (y: 5pt, right: 8pt),
      stroke: (y: hairline),
      ..for (term, meaning) in first { (text(fill: grey, run(term)), blocks(meaning)) },
    ))
  } else if kind == "table" { set-table(first, notes(first.notes))
  } else if kind == "side-by-side" { side-by-side(first, notes(details.last()))
  } else if kind == "figure" {
    let (source, description, caption, anchors) = details
    drawing(source, description, blocks(caption), anchors)
  } else if kind == "formula" { formula(..details)
  } else if kind == "preformatted" { raw(first, block: true)
  } else if kind == "rule" { line(length: 100%, stroke: hairline)
  } else { panic("unknown block " + kind) }
}
