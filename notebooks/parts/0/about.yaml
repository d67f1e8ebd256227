summary: How the lessons work.
not_for_revision: [alive, meaning]
