"""The plots and controls that the lessons share with the desk."""
