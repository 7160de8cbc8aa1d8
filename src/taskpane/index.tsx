// Excel starts the functions only once the page has said that it is ready.
void Office.onReady();
