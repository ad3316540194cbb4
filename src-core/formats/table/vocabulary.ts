// The words of headings, as regular expressions over lower-case text without accents or punctuation.

/** Words are parted by commas. A space may be missing, as in "taskname". */
const anyOf = (...lists: string[]) => `(?:${lists.join(',').replace(/,\s*/g, '|').replaceAll(' ', ' ?')})`;

const ACTIVITY = anyOf(
  'activit(y|ies), act?, activ, tasks?, jobs?, step, work package, work item, operation, vorgangs?, aufgabe, aktivitat',
  'tatigkeit, arbeitspaket, taches?, activites?, tareas?, actividad(es)?, atividades?, tarefas?, attivita, compito',
  'activiteit(en)?, taak, taken, faaliyet(ler)?, aktivite, gorev, etkinlik, is, czynnos(c|ci), zadani[ea], aktivitas',
  'kegiatan, работ[аы], задач[аи], операци[яи], 工作, 活动, 活動, 任务, 任務, 工序, 作业, 作業, タスク, アクティビティ, 작업, 활동',
);
const NUMBER = anyOf(
  'id, no, nr, n, num, number, nummer, numero, code?, codigo, codice, key, #, identifier, kennung, s no, s n, sr no',
  'sl no, kod[ue]?, sigla, symbol, код, номер, шифр, 代号, 代號, 编号, 編號, 序号, 代码, 番号, 記号, コード, 번호, 기호, 코드',
);
const NAME = anyOf(
  'name, title, label, bezeichnung, libelle, nom, nombre, nome, naam, adi?, isim, nazwa, nama, название, наименование',
  '名称, 名稱, 名, 名前, 이름, 명, 명칭',
);
const DESCRIPTION = anyOf(
  'description, descr?, beschreibung, descripcion, designation, descricao, descrizione, omschrijving, beschrijving',
  'aciklama(si)?, tanimi?, opis, deskripsi, описание, содержание, 描述, 内容, 说明, 説明, 설명, 내용',
);
const OF = '(?: ?(?:of|de la|de l|de|da|do|della|dell|di|van)(?= ))? ?';
const ofActivity = (words: string) => `(?:${ACTIVITY}s? ?)?${words}|${words}${OF}${ACTIVITY}`;

const DURATION = anyOf(
  'durations?, dauer, duree, duracion, duracao, durata, duur, doorlooptijd, sure(si)?, czas trwania, durasi',
  'длительность, продолжительность, 持续时间, 持續時間, 工期, 历时, 所要時間, 所要日数, 所要期間, 期間, 日数, 天数',
  '소요 시간, 소요 기간, 소요 일수?, 기간',
);
const TIME = anyOf('time, zeit, temps, tiempo, tempo, tijd, zaman, czas, waktu, время, 时间, 時間, 시간');
const USUAL = anyOf(
  'estimated?, est, expected, normal[ea]?, processing, planned, original, esperad[oa], estimad[oa], prevue?, beklenen',
  '正常, 標準, 정상',
);
const PREDECESSORS = anyOf(
  'pred[ec]+s+[eo]u?r(s|es|as?|i|e)?, preceden(t|te|ce|cia|za|ze|ti)s?, anteces+or(as?|es)?, antecedente?s?',
  'anteriorites?, anterieure?s?, dependenc(y|ies|es?|ias?), dependances?, dipendenz[ae], prerequisites?, pre requisitos?, vorga?e?nger',
  'voorgangers?, voorafgaande?, afhankelijk(heid|heden| van), oncul(ler|leri|u)?, oncel(ler)?, onceki, poprzedni(k|ki|cy)',
  'actividad(es)? precedentes?, taches? anterieures?, poprzedzajac[ae], pendahulu, предшеств\\p{L}*, предыдущ\\p{L}*, 紧前, 緊前, 前置, 先行, 前导, 선행',
);
const SUCCESSORS = anyOf(
  'suc+es+[eo]u?r(s|es|as?|i|e)?, nachfolger, opvolgers?, ardil(lar)?, sonraki, nastepni(k|ki), последующ\\p{L}*',
  'последовател[иь], 紧后, 緊後, 后续, 後続, 후속, 후행',
);
const IMMEDIATE = anyOf('imm?ediate?, imm, direct, direkter?, unmittelbarer?');
const links = (words: string) =>
  `(?:${IMMEDIATE} ?)?${words}(?: ?(?:s|ids?|${ACTIVITY}|i[mn]?mediat[aeoi]?s?))?(?: ?\\d+)?`;

const COST = anyOf(
  'costs?, prices?, budget, expenses?, revenue, salary, wages?, \\p{L}*kosten, preis, couts?, prix, cost[eoi]s?, precio',
  'presupuesto, custos?, preco, orcamento, prezzo, prijs, maliyeti?, koszty?, biaya, стоимость, затраты, цена, бюджет',
  '费用, 費用, 成本, 预算, コスト, 予算, 비용, 예산',
);
const CRASH = anyOf(
  'crash(ed|ing)?, expedited, rush, shortest, min(imum)? (duration|time), acelerad[oa], acceleree?, urgente, intensivo, quiebre, verkurzte?',
  '(duracion|tiempo) (limite|tope|minim[oa]), time saved, reduction, hizlandirilmis, ускорен\\p{L}*, 赶工, 特急, 短縮, 특급, 단축',
);
const RESOURCE = anyOf(
  'res+ources?, res+ourcen, recursos?, risors[ae], middelen, kaynak(lar)?, zasoby, ресурс(ы|ов)?, 资源, 資源, リソース, 자원',
  '리소스, crews?, workers?, staff, personnel, people, manpower, labou?r, equipment, machines?, assigned to, assignees?',
  'personal, mitarbeiter, maschinen?, maquinas?, mano de obra, mao de obra',
);
const NODE = anyOf('node, event, vertex, knoten, nodo, noeud, evento, suceso, событие, 节点, 結合点');
const TAIL = anyOf('from, i, tail, von, desde, origen, origem, source, van, od');
const HEAD = anyOf('to, j, head, nach, hasta, destino, target, destination, naar, do');
const START = anyOf(
  'start(ing)?, begin, anfang, beginn, debut, comienzo, inicio, inizio, baslangic, начало, 开始, 開始, 시작',
);
const END = anyOf('finish, end(ing)?, ende, fin, fim, termino, fine, einde?, bitis, окончание, 完成, 结束, 終了, 종료');

/** A heading that is just this. An `activity` column holds the id or the name, whichever no other column holds. */
export const WHOLE_HEADINGS = {
  id: ofActivity(NUMBER),
  activity: ACTIVITY,
  name: ofActivity(NAME),
  description: ofActivity(DESCRIPTION),
  duration: `(?:${USUAL} ?)?(?:${ofActivity(`(?:${DURATION}|${TIME}|dur?|durn|length|completion time)`)})(?: ?${USUAL}| required| needed| to complete)?`,
  predecessors: links(
    anyOf(
      PREDECESSORS,
      'preds?, pre?, prec, predec, prev(ious)?, prereqs?, ipa?, depends on, depends, dependent on, deps?, after',
      'preceded by, preceding, follows, must follow, blocked by, requires, depende de, depend de, dipende da, abhangig von, anterior(es)?',
    ),
  ),
  successors: links(anyOf(SUCCESSORS, 'succ?s?, followed by, precedes, before, blocks, next')),
  lag: '((time|link|min|minimum) )?lags?( time)?( (in )?(hours|days|weeks))?( ?\\d+)?|lag lead|lead lag|zeitabstand|decalage|desfase|defasagem',
  lead: 'lead',
  linkType:
    '(link|dependency|relation|relationship|predecessor) ?types?( ?\\d+)?|type of (link|dependency|relationship)|anordnungsbeziehung',
  // These may as well be about the activity, so their cells decide.
  type: '(type|link|relation|relationship|typ|art|tipo)( ?\\d+)?',
  release:
    '(release( ?(time|date|day))?|ready time|(start )?not before|available from|start no earlier than|snet)( (in )?(hours|days|weeks))?',
  earliestStart: 'earliest start( time| date| day)?',
  // What the critical path method computes.
  result: anyOf(
    '(early|earliest|late|latest) (start|finish|end)( date| time)?, [el][sf]t?, [tf]f, ((total|free) )?(slack|float)',
    '[fs][ae]z, (is )?critical( path)?, (camino |ruta )?critic[oa], (gesamt|freier )?puffer(zeit)?, (holgura|marge|folga)( total| totale| libre| livre)?',
  ),
  outline: anyOf(
    'outline( level)?, indent( level)?, wbs level, gliederungsebene, niveau hierarchique, nivel de esquema',
    'livello struttura, overzichtsniveau, уровень структуры, 大纲级别, アウトライン レベル, 개요 수준',
  ),
  level: anyOf('level, lvl, ebene, niveau, nivel, livello, seviye, уровень, 级别, レベル, 수준'),
  parent: 'parent( ?(id|task))?',
  wbs: anyOf(`(wbs|psp|edt|eap|сдр)( ${NUMBER})?, outline number`),
  from: `${TAIL}(?: ?${NODE})?|${NODE} ?(?:${TAIL}|${START}|inicial|initial)|(?:${START}|initial|predecessor|preceding|начальное) ?${NODE}`,
  to: `${HEAD}(?: ?${NODE})?|${NODE} ?(?:${HEAD}|${END}|final)|(?:${END}|final|successor|succeeding|конечное) ?${NODE}`,
  start: START,
  end: END,
  resourceNames: `(?:(?:required|assigned) ?)?${RESOURCE}(?: ?(?:${NAME}s?|namen|adlari|types?|required|needed|requirements?|assigned|\\d+))?|(?:${NAME}s?|noms|названия)(?: (?:de los|des|dos|de))? ?${RESOURCE}`,
  units: anyOf(
    '((resource|assigned|assignment) )?(quantity|qty|units|count)( \\d+)?, menge, anzahl, quantite, cantidad, quantidade',
    'quantita, aantal, adet, количество, 数量, 수량',
  ),
  unit: anyOf(
    '((time|duration) )?unit, (time|duration) units, uom, (zeit)?einheit, unite, unidade?, unita, eenheid, birim',
    'единица, ед изм, 单位, 単位, 단위',
  ),
  owner: anyOf(
    '(task )?owner, (person )?responsible( person| party)?, responsibility, accountable, in charge, pic, manager, who, team',
    'trade, role, contractor, verantwortlich(er)?, zustandig, responsable, responsavel, responsabile, verantwoordelijke?',
    'sorumlu, ответственный, 负责人, 担当者?, 담당자?',
  ),
  cost: `(?:(?:total|unit|direct|fixed|labou?r|${USUAL}) ?)?${COST}(?: ?(?:total|${USUAL}))?`,
  // Other columns that planning tools export. They may hold numbers, but never demands.
  remark: anyOf(
    `((actual|baseline) )?(${START}|${END})( date| time)?, (percent )?complete, unique id, notes?, comments?, remarks?`,
  ),
  progress: anyOf(
    'progress, status, done, (percent|pct) (done|complete), completion, completed, fortschritt, avancement, avance, progreso',
    'progresso, avanzamento, voortgang, ilerleme, прогресс, 进度, 進捗率?, 진행률',
  ),
  rating: anyOf('priority, prio, prioritat, prioridade?, risk( level| score)?, milestone, rank, probability'),
  effort: anyOf('work, effort( hours| days)?, (man|person) (hours|days), aufwand, arbeit, esfuerzo, trabajo, 工数'),
};

/** Chinese, Japanese and Korean headings need not part their words. */
const word = (words: string) => `(?<![a-zа-я])${words}(?![a-zа-я])`;

/** Words that tell a longer heading's meaning, the surest first. */
export const HEADING_WORDS = {
  cost: word(anyOf(COST, 'usd, eur, gbp, inr, slope')),
  crash: word(CRASH),
  optimistic: anyOf(
    'opti?mist, otimist, ottimist, iyimser, optymist, оптимист, 乐观, 樂觀, 楽観, 낙관, best case, ^opt$',
  ),
  pessimistic: anyOf('pes+[iy]mist, kotumser, пессимист, 悲观, 悲觀, 悲観, 비관, worst case, ^pess?$'),
  likely: anyOf(
    'likely, probable, provavel, probabile, wahrscheinlich, waarschijnlijk, olasi, realisti, вероятн, 最可能, 最頻, 최빈',
  ),
  result: word(
    anyOf(
      'slack, float, variance, varianza, variancia, varianz, std dev, stdev, sd, sigma, deviation, desviacion, holgura',
      'folga, резерв, 时差, 最早, 最迟, 最遅, 余裕, 여유, (early|earliest|late|latest) (start|finish)',
    ),
  ),
  progress: word(anyOf('progress, complete, completion, delayed, actual, remaining, baseline, percent(age)?')),
  date: word(anyOf('dates?, due, deadline, datum, fecha, tarihi?, дата, 日期, 日付, 開始日, 終了日, 시작일, 종료일')),
  predecessors: word(PREDECESSORS),
  successors: word(SUCCESSORS),
  duration: word(`(?:${DURATION}|${TIME}|estimate|expected|^te$)`),
  resourceNames: word(anyOf('res+ources?, res+ourcen, recursos?, risorse, equipment, ресурсы, 资源, 資源, 자원')),
};

/** The headings of three-point estimates that are clear only together. */
export const ESTIMATE_HEADINGS = [
  ['a', 'm', 'b'],
  ['a', 'm', 'p'],
  ['o', 'm', 'p'],
  ['o', 'ml', 'p'],
  ['to', 'tm', 'tp'],
  ['ta', 'tm', 'tb'],
  ['min(imum)?|best|low', 'mode|likely|probable|normal', 'max(imum)?|worst|high'],
];

export const CAPACITY_LABEL = `((resource|max|maximum) )?${anyOf(
  'capacity, capacities, cap, availability, available, limits?, max, kapazita?e?t(en)?, verfugbar(keit)?, capacites?',
  'disponibilite, capacidad(es?|e)?, disponible, disponibilidade?, capacita, capaciteit, kapasite, доступно, 容量, 上限, 용량',
)}`;

export const TOTAL_LABEL = anyOf(
  '(grand |sub )?totals?, total duration, sum, summe, gesamt(summe)?, insgesamt, somme, suma, soma, totale, totaal, toplam',
  'итого, всего, 合计, 总计, 合計, 합계',
);

/** How a line under a table may begin. */
export const FOOTER_LABEL = anyOf(
  'notes?, source, legend, remarks?, assumptions?, critical path( length)?, (total )?project (completion )?(duration|length|time)',
  'total (time|days|weeks|hours|cost), makespan, duracion total, duracao total, duree totale, gesamtdauer',
  'hinweise?, anmerkung(en)?, quelle, kritischer pfad, projektdauer, notas?, fuente, fonte, ruta critica, caminho critico',
  'chemin critique, примечани[ея], 注, 备注, 備考, 비고',
);
