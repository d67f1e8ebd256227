"""What a saved notebook keeps in place of widgets. The `text/plain` holds the numbers that nbval compares."""

import base64
import io
from html import escape

from demolab.exploring import markup
from demolab.exploring.picture import Picture
from demolab.exploring.prediction import Prediction
from demolab.language import _

WIDTH_PIXELS = 780


def of_words(words: str) -> dict[str, str]:
    """For a widget that leaves nothing to see, a sentence on how to bring it back."""
    return {"text/html": f"<p><i>{escape(words)}</i></p>", "text/plain": words}


def of_picture(picture: Picture, *, wakes: bool) -> dict[str, str]:
    """A PNG, which every viewer shows, with the caption in it, and how to wake it if it has controls."""
    notes = [picture.caption, _("This is a saved picture. Run its cell (Shift+Enter) to get the controls.")]
    return {"image/png": _png(picture, notes if wakes else notes[:1]), "text/plain": picture.caption}


def of_prediction(prediction: Prediction, picture: Picture) -> dict[str, str]:
    """HTML, so that the picture can be folded. It holds only what an untrusted notebook may show."""
    image = (
        f'<img src="data:image/png;base64,{_png(picture, [])}" width="{WIDTH_PIXELS}" '
        f'style="max-width:100%" alt="{escape(picture.description())}">'
    )
    seen = image + markup.paragraphs(picture.caption) + markup.tries_html(prediction)
    waking = _("This is a saved copy. Run its cell (Shift+Enter) to choose an answer and get the controls.")
    parts = [
        markup.question_html(prediction),
        markup.guesses_html(prediction),
        f"<p><em>{escape(waking)}</em></p>",
        markup.folded(_("The picture, once you have chosen"), seen),
        markup.explanation_html(prediction),
    ]
    return {"text/html": "\n".join(parts), "text/plain": f"{prediction.question}\n{picture.caption}"}


def _png(picture: Picture, notes: list[str]) -> str:
    """In base64, with 256 colours, which takes a third of the room."""
    from PIL import Image

    from demolab.exploring.figures import pixels

    file = io.BytesIO()
    image = Image.fromarray(pixels(picture, notes)).convert("RGB")
    image.quantize(256, Image.Quantize.MAXCOVERAGE, dither=Image.Dither.NONE).save(file, "png")
    return base64.b64encode(file.getvalue()).decode()
