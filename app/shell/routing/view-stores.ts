// A link can set any view's fields before that view's code is loaded, so all stores are in the main bundle.
import '@app/project/present';
import '@app/views/compare/store';
import '@app/views/learn/store';
import '@app/views/risk/store';
import '@app/views/search/store';
import '@app/views/step/store';
import '@app/views/study/store';
