"""A student number, as the key to that student's own numbers."""

import numbers
import unicodedata

from demolab.errors import DataError
from demolab.language import _


def student_key(student: object) -> str:
    """A student number without its case and spaces."""
    if isinstance(student, bool) or not isinstance(student, str | numbers.Integral):
        raise DataError(
            _('Write the student number in quotes, as in "a12345", not {value!r}.', value=student)
        )
    plain = unicodedata.normalize("NFKC", str(student)).casefold()
    key = "".join(char for char in plain if not char.isspace() and unicodedata.category(char) != "Cf")
    if not key:
        raise DataError(_("The student number is empty. Type yours between the quotes."))
    return key
