// Sets running text. A run is a string, or a list of strings and of nodes: (kind, run, ..details).

#import "formulas.typ": formula
#import "style.typ": grey, language, wash

// Typst hashes all that a function captures, for each use of it. So no function may name `job`,
// which holds the whole book.
#let job = json(bytes(sys.inputs.document))
#let words = job.words

// On Typst's first pass no target is known yet. Words of about the final width keep every
// page as it will be, which saves setting the whole book once more.
#let cross-reference(body, name, wording) = context {
  let target = query(label(name)).at(0, default: none)
  let page = if target == none { "00" } else { str(target.location().page()) }
  let shown = body + if wording == "page-reference" [ ] + if wording != none { text(fill: grey, words.at(wording).replace("{page}", page)) }
  if target == none { shown } else { link(target.location(), shown) }
}

// Not a box, which would cost a layout of its own.
#let badge = highlight.with(fill: none, stroke: 0.4pt + grey, radius: 1.5pt, extent: 0.3em, top-edge: 0.88em, bottom-edge: -0.22em)

#let styles = (
  strong: strong,
  emph: emph,
  sub: sub,
  sup: super,
  strike: strike,
  underline: underline,
  whole: box,
  symbols: body => h(0.2em) + box(text(fill: grey, "[" + body + "]")),
  small: text.with(size: 0.92em),
  code: body => h(0.12em) + highlight(fill: wash, extent: 0.1em, text(font: "DejaVu Sans Mono", size: 0.84em, body)) + h(0.12em),
  wrong: body => box(text(font: "DejaVu Sans Mono", size: 0.9em, "✗") + h(0.2em) + body),
  badge: body => h(0.3em) + badge(text(0.88em, body)) + h(0.45em),
  language: (body, tag) => text(..language(tag), body),
  math: (_, ..details) => formula(..details),
  link: cross-reference,
  table-start: (_, caption) => [#metadata(caption)<table-edge>],
  table-end: _ => [#metadata(none)<table-edge>],
  url: (body, address, is-shown) => if is-shown [#body (#link(address, text(0.88em, hyphenate: false, address)))] else {
    link(address, body)
  },
)

// The commonest nodes are set in place: Typst remembers every call, at a cost.
#let run(pieces) = if type(pieces) == str { pieces } else {
  for piece in pieces {
    if type(piece) == str { piece; continue }
    let (kind, inside, ..details) = piece
    if kind == "anchor" { [#metadata(none)#label(..details)]
    } else if kind == "break" { linebreak()
    } else if kind == "space" { h(details.first() * 1em)
    } else {
      let is-text = inside.len() == 1 and type(inside.first()) == str
      styles.at(kind)(if is-text { inside.first() } else { run(inside) }, ..details)
    }
  }
}
