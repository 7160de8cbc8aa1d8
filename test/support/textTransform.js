// Lets tests import a .csv file as text, as webpack does.
module.exports = { process: (text) => ({ code: `module.exports = ${JSON.stringify(text)};` }) };
