// Starts the page.

const content = readReport(byId('data').textContent ?? '');
(content.command === 'screen' ? showScreen : showMeasure)(content);
