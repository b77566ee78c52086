// The pieces that the report is made of. Only formulas are evaluated; all else is plain text.

#let ink = rgb("#1d3b5c")
#let faint = rgb("#5f6975")
#let rule = 0.4pt + rgb("#c5ccd4")
#let wash = rgb("#f1f4f7")
#let good = rgb("#2b7a4b")
#let bad = rgb("#bb2d22")
#let doubt = rgb("#a35f00")

#let small(body) = text(8.5pt, fill: faint, body)
#let key(name) = text(
  font: "DejaVu Sans Mono", 6.8pt, fill: faint, hyphenate: false, name.replace(".", ".\u{200b}"),
)
#let formula(source) = $display(#eval(source, mode: "math"))$
#let verdict-colour(passed) = if passed { good } else { bad }
#let target(id) = label("check:" + id)

// The mark stands at 100 %.
#let bar(check, width: 20mm) = box(width: width * 1.15, height: 2.4mm, baseline: 0.1mm, {
  place(rect(width: width, height: 100%, fill: rgb("#dde2e8")))
  let length = width * calc.min(check.utilisation, 1.15)
  place(rect(width: length, height: 100%, fill: verdict-colour(check.passed)))
  place(dx: width, dy: -0.4mm, line(angle: 90deg, length: 3.2mm, stroke: 0.6pt))
})

#let listing(columns, header, rows, align: left) = {
  set text(9pt)
  set table.cell(breakable: false)
  table(
    columns: columns,
    align: align,
    inset: (x: 4pt, y: 3.2pt),
    stroke: (_, y) => (bottom: if y == 0 { 0.7pt + ink } else { rule }),
    table.header(..header.map(title => text(fill: ink, weight: "bold", title))),
    ..rows.flatten(),
  )
}

#let basis(value) = {
  small(value.basis)
  if value.unconfirmed { text(8.5pt, fill: doubt)[ (unconfirmed)] }
}

// The lines that give a formula's symbols.
#let inputs(entry) = if entry.inputs.len() > 0 {
  let each = entry.inputs.map(((letter, below, line, note)) => {
    emph(letter) + if below != "" { sub(typographic: false, below) } + "\u{a0}(" + str(line) + note + ")"
  })
  [From #each.join(", "). ]
}

// Neighbouring figures that have no formula, as one table. A long basis runs under its figure.
#let figures(values) = block(above: 7pt, below: 7pt, {
  let layout = (
    columns: (9mm, 1fr, 11mm, 25mm, 15mm, 53mm),
    align: (left, left, right, left, left, left),
    inset: (x: 3pt, y: 3.2pt),
  )
  let row(value) = {
    let cells = (
      small("(" + str(value.line) + ")"),
      [#value.title#h(0.6em, weak: true)#key(value.key)],
      if value.symbol != none { $#eval(value.symbol, mode: "math")$ },
      if value.origin in ("pinned", "chosen") { strong(value.shown) } else { value.shown },
      if value.origin == "pinned" { text(8.5pt, fill: ink)[*pinned*] } else { small(value.origin) },
    )
    if value.basis.clusters().len() <= 110 { return (..cells, basis(value)) }
    let under = grid.cell(colspan: 5, basis(value))
    table.cell(colspan: 6, inset: 0pt, grid(..layout, ..cells, [], [], under))
  }
  set table.cell(breakable: false)
  table(..layout, stroke: (x: none, y: rule), ..values.map(row).flatten())
})

#let mathematics(lines) = {
  set par(leading: 8pt, hanging-indent: 2em, spacing: 8pt)
  set text(top-edge: "bounds", bottom-edge: "bounds")
  for line in lines { par(line) }
}

#let calculation(value) = block(above: 7pt, below: 7pt, breakable: false, inset: (x: 3pt), {
  [#box(width: 9mm, small("(" + str(value.line) + ")"))#value.title#h(0.6em)#key(value.key)]
  block(above: 7pt, inset: (left: 9mm), mathematics(value.lines.map(formula)))
  if value.basis != "" or value.inputs.len() > 0 {
    block(above: 6pt, inset: (left: 9mm), small(inputs(value)) + basis(value))
  }
})

#let inequality(check, notches) = block(
  above: 8pt,
  below: 8pt,
  width: 100%,
  breakable: false,
  fill: if check.passed { wash } else { rgb("#fbeeec") },
  stroke: (left: 2pt + verdict-colour(check.passed)),
  inset: (x: 7pt, y: 6pt),
  {
    [#metadata(none)#target(check.id)]
    let word = if check.passed [passes] else [FAILS]
    grid(
      columns: (1fr, 47mm),
      align: (left, right),
      [*Check: #check.title*#h(0.6em)#key(check.id)],
      [#text(fill: verdict-colour(check.passed))[*#check.percent, #word*]#h(2mm)#bar(check)],
    )
    let relation = if check.passed { " <= " } else { " lt.eq.not " }
    let steps = check.steps.enumerate().map(((index, sides)) => {
      formula(sides.join(if index == 0 { " <= " } else { relation }))
    })
    steps.push(box(strong[#check.demand #if check.passed [≤] else [>] #check.capacity]))
    let lines = if check.narrow { (steps.join[#h(4mm)#text(fill: faint)[→]#h(4mm)],) } else { steps }
    block(above: 7pt, inset: (left: 3.5mm), mathematics(lines))
    let words = {
      if check.welds != "" { text(8.5pt)[*Weld #check.welds.* ] }
      if check.detail != none { text(8.5pt, check.detail + " ") }
      small(inputs(check) + check.basis)
    }
    block(above: 6pt, inset: (left: 3.5mm), if check.sketch == none { words } else {
      let sketch = image(bytes(notches.at(check.sketch)), format: "svg", width: 100%)
      grid(columns: (1fr, 21mm), column-gutter: 3mm, align: horizon, words, sketch)
    })
    if not check.passed { block(above: 6pt, inset: (left: 3.5mm), text(9pt, fill: bad, check.remedy)) }
  },
)
