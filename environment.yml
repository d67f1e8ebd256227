# For conda and Binder. A test holds it in step with pyproject.toml.
name: demolab
channels:
  - conda-forge
dependencies:
  - python>=3.11
  - ipykernel>=6.29
  - ipywidgets>=7.7.1
  - jupyterlab>=4.2
  - latex2mathml>=3.77
  - matplotlib>=3.9
  - mistune>=3
  - nbclient>=0.10
  - nbformat>=5.10
  - numpy>=2.0
  - openpyxl>=3.1
  - pandas>=2.2.2
  - pillow>=10.1
  - polib>=1.2
  - pyyaml>=6.0.1
  - scipy>=1.13
  - tqdm>=4.66
  - traitlets>=5
  - xlrd>=2.0.1
  - xlsxwriter>=3.2
  - nbval>=0.11
  - pytest>=8.2
  - pip
  - pip:
      - .
