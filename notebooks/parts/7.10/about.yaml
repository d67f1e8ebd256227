summary: How uncertain is a whole survival curve?
label: Module section
not_for_revision: [flat, report]
