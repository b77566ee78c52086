// The calculation report. content.json is written by content.py.

#import "elements.typ": *
#import "blocks.typ": blocks
#import "verification.typ": verification
#let data = json("content.json")

#set document(title: data.number + " " + data.name, author: data.author + "")
#set text(font: "Libertinus Serif", size: 10pt, lang: "en", region: "GB")
#set par(leading: 0.55em)
#show math.equation: set text(size: 9.5pt)
#set heading(numbering: "1.1")
#show heading: set text(fill: ink)
#show heading.where(level: 1): set text(14pt)
#show heading.where(level: 1): set block(above: 20pt, below: 10pt)
#show heading.where(level: 2): set text(11.5pt)
#show heading.where(level: 2): set block(above: 16pt, below: 8pt)
#set page(
  paper: "a4",
  margin: (left: 22mm, right: 16mm, top: 22mm, bottom: 20mm),
  header: context if here().page() > 1 {
    small(grid(
      columns: (1fr, auto),
      column-gutter: 4mm,
      [#data.number #h(0.5em) #data.name],
      if data.failing { text(fill: bad)[*FAILS ITS CHECKS*] },
    ))
  },
  footer: context small[
    paramcad #data.version · revision #data.revision · #data.date · to be reviewed by a competent
    engineer #h(1fr) Page #counter(page).display("1 of 1", both: true)
  ],
)

#let pairs(title, rows) = listing(
  (1fr, auto),
  (title, ""),
  rows.map(((name, value)) => (name, strong(value))),
  align: (left, right),
)
#let check-row(check) = (
  link(target(check.id))[#small(check.chapter + ":") #check.title],
  check.case,
  check.demand,
  check.capacity,
  bar(check, width: 13mm),
  if check.passed { check.percent } else { text(fill: bad)[*#check.percent*] },
  context link(target(check.id), str(locate(target(check.id)).page())),
)
#let check-table(title, rows) = listing(
  (1fr, 10mm, 21mm, 21mm, 17mm, 13mm, 10mm),
  (title, "Case", "Demand", "Capacity", "", "Used", "Page"),
  align: (left, left, right, right, left, right, right),
  rows,
)

// The first page: the picture takes whatever room the rest leaves.

#small(upper[Calculation report · #data.label · #data.number])
#block(above: 8pt, below: 9pt, text(21pt, fill: ink, weight: "bold", data.name))
#(data.owner, data.author).filter(word => word != none).join(" · ")

#block(width: 100%, inset: 7pt, fill: if data.passed and data.failing { faint } else { verdict-colour(data.passed) }, text(fill: white, {
  if data.passed [*All #data.check_count #if data.failing [hand ]checks pass.*] else [
    *This design fails #data.failure_count of its #data.check_count checks. Do not build it.*
    It is the nearest candidate that was found.
  ]
  if data.passed and data.highest != "" [ The highest utilisation: #data.highest.]
}))
#block(above: 3pt, width: 100%, inset: 7pt, fill: (passed: good, failed: bad, open: rgb("#fdf1dc")).at(data.verified), {
  set text(fill: if data.verified == "open" { black } else { white })
  strong(data.verdict)
  if data.verification != none [ See @verification.]
})

#for sentence in data.advice { block(above: 6pt, text(9pt, sentence)) }

#if data.picture {
  block(width: 100%, height: 1fr, image("picture.png", width: 100%, height: 100%, fit: "contain"))
} else {
  block(height: 1fr, inset: (y: 6pt), small[No picture: these sizes do not make a solid model.])
}

#grid(
  columns: (1fr, 1.45fr),
  column-gutter: 6mm,
  pairs("Duty", data.duty + (("Mass of the whole", data.mass), ("Price, indicative", data.price))),
  listing((1fr,), ("Limits of use",), data.limits),
)

#check-table(if data.passed { "Governing checks" } else { "Failing checks" }, data.governing.map(check-row))

#block(width: 100%, inset: 7pt, stroke: 0.7pt + ink, breakable: false, text(9pt)[
  *A competent engineer must review this design before it is built or used.* A signature here
  covers the checks of @checks, on the basis of @basis, for this duty and these limits. It does not
  cover what @not-checked leaves out, nor the #data.unconfirmed_count unconfirmed figures of
  @unconfirmed unless the checker has confirmed them. The report claims no compliance with any
  standard or regulation.
  #grid(
    columns: (auto, 2fr, 1fr, 2fr),
    column-gutter: 4mm,
    stroke: (x, _) => if x > 0 { (bottom: 0.4pt) },
    inset: (top: 7mm, bottom: 2pt),
    ..for role in ("Checked by", "Approved by") { (role, small[Name], small[Date], small[Signature]) },
  )
])

#pagebreak()
#block(below: 8pt, text(14pt, fill: ink)[*Contents*])
#layout(size => {
  let contents = text(9pt, outline(title: none))
  let height = measure(contents, width: size.width / 2).height / 2 + 12pt
  block(height: height, columns(2, gutter: 10mm, contents))
})

#if data.main.len() > 0 {
  let half = calc.ceil(data.main.len() / 2)
  grid(
    columns: (1fr, 1fr),
    column-gutter: 8mm,
    pairs("Main values", data.main.slice(0, half)),
    pairs("\u{a0}", data.main.slice(half)),
  )
}

= Checks <checks>

Utilisation is demand over capacity, rounded up; the mark on each bar stands at 100 %.
#if data.clearances.len() > 0 [The #data.clearances.len() clearances that pass are in Appendix A.]

#for (category, checks) in data.categories { check-table(category, checks.map(check-row)) }

= Basis of design <basis>

== The design file, and how it was read

Compare the two columns: every result depends on them.

#listing(
  (1fr, 1fr, 1fr),
  ("Key", "Written", "Read as"),
  data.written.map(((name, written, read)) => (text(fill: black, key(name)), written, strong(read))),
)
#for notice in data.notices { block(above: 6pt, text(9pt, fill: doubt)[*Note.* #notice]) }

#blocks(data.basis)

#if data.defaults.len() > 0 [
  == Defaults that were used

  #listing(
    (1fr, 30mm, 42mm),
    ("Figure", "Value", "Key"),
    data.defaults.map(((title, shown, name)) => (title, shown, key(name))),
  )
]

= Not checked <not-checked>

Only the checks of this report were made. In particular, these are left to the reviewing engineer:

#list(..data.not_checked, [Anything else that no check names.])

= Unconfirmed figures <unconfirmed>

#if data.unconfirmed_count == 0 [None was used.] else [
  These figures could not be compared with their source. Confirm each one, or replace it by writing
  its key in the design file. They are ranked by how much of a check's margin an error of 10 % would
  take, with every size kept; red is where the check would fail. This is an estimate from the
  formulas: a solver's forces are scaled with their load case, and no other case is tried.

  #blocks(data.unconfirmed)
]

#if data.building.len() + data.by_case.len() > 0 [
  = Loads on the building

  #blocks(data.building)
  #if data.by_case.len() > 0 [
    By load case, in the axes of the whole machine's STEP file, with z upwards. Each case has its own
    factors, and a rare case acts in full. A range covers the places of the moving parts and both
    ways of a side force, so the extremes of one case need not act together.

    #blocks(data.by_case)
  ]
]

#if data.bodies.len() > 0 [
  #pagebreak(weak: true)
  = Free bodies

  Each load-bearing piece is cut free, in the axes of its own STEP file (which may differ from the machine's), under the heaviest of the
  cases that govern its strength. Loads are red and numbered; a ring is one that points out of the
  view. Supports are green and lettered, and their forces act on the body. Lengths are in
  #if data.imperial [inches] else [mm].

  #blocks(data.bodies)
]

#pagebreak(weak: true)
= Calculation

Each line has a number. A formula gives its symbols, the numbers put in, the result, and the lines
that its symbols come from. Every number carries its unit, so no formula holds a conversion factor:
#if data.imperial [
  1 ft = 12 in, 1 kip = 1000 lbf, 1 ksi = 1 kip/in², 1 lbf = 32.174 lb·ft/s², 1 hp = 550 lbf·ft/s, and
] 1 rpm counts as 2π/60 rad/s. Results are carried on unrounded. A figure without a formula is
*pinned* (written in the design file), a *default*, *chosen* by the program, from the *catalogue*,
measured on the *geometry*, or *derived* as its line says.

A steel's strength goes by the thickness that is cited with it. That is the size of the part that is
checked, or of the stock that it may be machined from. A sum of peaks or of
ranges takes each at its own worst, even from different cases, and names the case of its first term.

#for chapter in data.chapters {
  heading(level: 2, chapter.title)
  blocks(chapter.entries, notches: data.notches)
}

#if data.joints.len() > 0 [
  = Welds and fatigue details

  #blocks(data.joints)
]

#if data.verification != none { verification(data.verification, data.verdict) }

= Commissioning and inspection

#blocks(data.service)

= Mass and price

#block(sticky: true)[
  Prices are costs without margin or tax, and not a quotation. Those that the shop did not give are
  the indicative, dated figures of @sources; the bill of materials names the source of each.
  The shop's own prices cover #data.own_prices of the cost of stock and bought parts.
]

#block(breakable: false, listing(
  (auto, 1fr, auto, auto, auto),
  ("Number", "Name", "Quantity", "Mass", "Price"),
  align: (left, left, right, right, right),
  data.groups.slice(0, -1) + data.groups.last().map(strong),
))

#if data.self_weights.len() > 0 {
  block(breakable: false, listing(
    (1fr, auto, auto),
    ("Self-weight", "In the calculation", "In the model"),
    align: (left, right, right),
    data.self_weights,
  ))
}

#counter(heading).update(0)
#set heading(numbering: "A.1")

#if data.clearances.len() > 0 [
  = Clearances

  Lengths of the model that must fit within others. All of these pass. An allowance that
  cites no line and no part, such as air, a gap, a ledge or room to weld, is an own choice.

  #listing(
    (30mm, 1fr, 20mm, 20mm, 12mm),
    ("Chapter", "Check", "Needed", "There", "Used"),
    align: (left, left, right, right, right),
    data.clearances.map(check => (
      small(check.chapter),
      [#check.title#h(0.6em, weak: true)#key(check.id)#metadata(none)#target(check.id)#for sum in check.sums [ \ #small(sum)]],
      check.demand,
      check.capacity,
      check.percent,
    )),
  )
]

= Sources of the tables <sources>

#listing(
  (38mm, 1fr),
  ("Table", "Source"),
  data.sources,
)
