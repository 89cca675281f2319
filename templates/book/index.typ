// The index. The build has sorted it; only the page numbers are found here.

#import "inlines.typ": job, words

// One locator for each main page, and one for each run of other pages.
#let locators(given) = {
  let found = given.map(((name, is-main)) => {
    let at = locate(label(name))
    (page: at.page(), at: at, is-main: is-main)
  })
  let runs = ()
  for each in found.sorted(key: each => (each.page, if each.is-main { 0 } else { 1 })).dedup(key: each => each.page) {
    if runs != () and not (each.is-main or runs.last().is-main) and runs.last().end + 1 == each.page {
      runs.last().end = each.page
    } else { runs.push((..each, end: each.page)) }
  }
  for each in runs {
    let pages = str(each.page) + if each.end > each.page { "–" + str(each.end) }
    if each.end > each.page { pages = box(pages) }
    ", " + link(each.at, if each.is-main { text(weight: "bold", pages) } else { pages })
  }
}

#let index = {
  heading(level: 1, words.index)
  par(text(size: 9.5pt, words.index-key))
  v(0.5em)
  set text(size: 8.5pt, hyphenate: false)
  set par(justify: false, leading: 0.45em, spacing: 0.5em, hanging-indent: 1em, linebreaks: "simple")
  // One context for all: on the first pass, when no page is known, it is given up at once.
  context columns(3, gutter: 12pt, for (initial, entries) in job.index {
    block(sticky: true, above: 1.3em, below: 0.6em, text(size: 11pt, weight: "semibold", initial))
    for (term, given) in entries { par(term + locators(given)) }
  })
}
