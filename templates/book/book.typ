// The book: its page, its headings and the order of its parts.

#import "blocks.typ": blocks
#import "front.typ": contents, cover, edition
#import "index.typ": index
#import "inlines.typ": job, run, words
#import "style.typ": grey, hairline, language, measures, type-style

#set document(title: words.title, description: words.subtitle, date: none)
#show: type-style
#set text(size: 10.5pt, ..language(job.language))
// Ragged right: Typst cannot hyphenate every language, and justified lines would stretch "1 852 m".
#set par(leading: 0.58em, spacing: 1.05em, linebreaks: "optimized")
#set list(indent: 4pt, body-indent: 7pt, spacing: 0.75em)
#set enum(indent: 2pt, body-indent: 6pt, spacing: 0.75em)

#let outside-first(sides) = if calc.even(here().page()) { sides.join() } else { sides.rev().join() }
// Letter paper is shorter, and gives up some margin so that the same tables fit on a page.
#let (paper-width, paper-height, top-margin, bottom-margin) = (
  a4: (210mm, 297mm, 26mm, 22mm),
  letter: (8.5in, 11in, 23mm, 17mm),
).at(job.paper)

// On the outer side, the chapter that the page's first line belongs to; on the inner, its part.
#let running-head = context {
  let titles = heading.where(level: 1).or(heading.where(level: 2))
  let next = query(titles.after(here())).at(0, default: none)
  let opens-here = next != none and next.location().page() == here().page()
  let part = query(heading.where(level: 1).before(here())).at(-1, default: none)
  if part == none or (opens-here and next.level == 1) { return }
  let is-at-top = opens-here and next.location().position().y < top-margin + 5mm
  let chapter = if is-at-top { next } else { query(titles.before(here())).last() }
  let sides = (chapter.body, h(1fr), if chapter.level == 2 { text(fill: grey, part.body) })
  set text(size: 9pt)
  block(width: 100%, inset: (bottom: 5pt), stroke: (bottom: hairline), outside-first(sides))
}

// Each long table is marked with its caption where it starts, and with none where it ends.
#let continuation = context {
  let last = query(selector(<table-edge>).before(here())).at(-1, default: none)
  if last != none and last.value != none {
    place(bottom + left, dy: 7.5mm, text(9pt)[#run(last.value) #emph(words.continued)])
  }
}

#let running-foot = context {
  let sides = (text(9.5pt, str(here().page())), h(1fr), text(8pt, fill: grey, words.title + " · " + words.version))
  outside-first(sides)
}

#let spare = paper-width - measures.book.width
#set page(
  width: paper-width,
  height: paper-height,
  // The inner margin is the wider one, for the binding.
  margin: (inside: spare / 2 + 4mm, outside: spare / 2 - 4mm, top: top-margin, bottom: bottom-margin),
  numbering: "1",
  header: running-head + continuation,
  header-ascent: 9.5mm,
  footer: running-foot,
)

#show heading: set text(weight: "semibold", hyphenate: false)
#show heading: set par(leading: 0.4em)
#show heading.where(level: 1): set text(size: 25pt)
#show heading.where(level: 1): set block(above: 10pt, below: 14pt)
#show heading.where(level: 2): set text(size: 16pt)
#show heading.where(level: 2): set block(above: 30pt, below: 11pt, width: 100%, inset: (top: 8pt), stroke: (top: 0.8pt))
#show heading.where(level: 3): set text(size: 12.5pt)
#show heading.where(level: 4): set text(size: 10.5pt)
#show heading.where(level: 5): set text(size: 10.5pt, weight: "regular", style: "italic")

#cover
#edition
#contents

#for part in job.parts {
  pagebreak()
  v(12mm)
  block(text(size: 11pt, fill: grey, tracking: 0.06em, upper(part.label)))
  heading(level: 1, part.title)
  block(width: 85%, par(text(size: 12pt, fill: grey, part.summary)))
  for chapter in part.chapters {
    [#heading(level: 2, chapter.title)#label(chapter.id)]
    blocks(job.bodies.at(chapter.id))
  }
}

#pagebreak()
#index
