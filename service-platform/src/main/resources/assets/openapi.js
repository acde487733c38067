const api = document.getElementById('api');

SwaggerUIBundle({
  domNode: api,
  url: api.dataset.document,
  validatorUrl: null, // By default it would send the document to a validator on the internet.
  requestInterceptor(request) {
    request.headers['X-CSRF-Token'] = api.dataset.csrf;
    return request;
  },
});
