name: Pages

# First choose Settings → Pages → Source → GitHub Actions. Then run this from the Actions tab.
on:
  workflow_dispatch:
    inputs:
      solutions:
        description: Include the worked solutions
        type: boolean
        default: true

permissions:
  contents: read
  pages: write
  id-token: write

concurrency: pages

jobs:
  publish:
    runs-on: ubuntu-latest
    timeout-minutes: 20
    environment:
      name: github-pages
      url: ${{ steps.deploy.outputs.page_url }}
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-python@v5
        with:
          python-version: "3.12"
          cache: pip
      - run: python -m pip install ".[site]"
      - run: relwidgets site _site ${{ inputs.solutions && '--solutions' || '--no-solutions' }}
      - uses: actions/upload-pages-artifact@v3
        with:
          path: _site
      - id: deploy
        uses: actions/deploy-pages@v4
