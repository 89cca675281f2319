// What the book and the card share. Only greys are used, so that both print in black and white.

#let serif = "Libertinus Serif"
#let grey = luma(80)
#let wash = luma(238)
#let hairline = 0.25pt + luma(165)

// The build reads these too (see metrics.typ), to settle the width of every column.
#let measures = (
  book: (width: 162mm, size: 9pt, inset: 3.5pt, gutter: 11pt, band: 220pt),
  card: (width: 136mm, size: 8.5pt, inset: 1.8pt, gutter: 6pt, band: 500pt),
)

// A language tag as the arguments of `text`.
#let language(tag) = {
  let (code, ..rest) = tag.split("-")
  (lang: if code.len() in (2, 3) { code } else { "und" }, region: rest.find(part => part.len() == 2))
}

#let type-style(body) = {
  set text(font: serif)
  set strong(delta: 200)
  set sub(typographic: false, size: 0.7em)
  set super(typographic: false, size: 0.7em)
  body
}
