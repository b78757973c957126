# Whole sentences for errors, in English, Czech and German. wording/causes.py knows the core's.
refused: |
  Flowset refused this: {why}
  Flowset to odmítl: {why}
  Flowset hat das abgelehnt: {why}
unusable: |
  A part is missing or wrong. See Repairs.
  Některá část chybí nebo je chybná. Podívejte se do Oprav.
  Ein Teil fehlt oder ist fehlerhaft. Siehe Reparaturen.
follows_helper: |
  This schedule follows {helper}. Change it there.
  Tento rozvrh se řídí pomocníkem {helper}. Změňte ho tam.
  Dieser Zeitplan folgt {helper}. Ändere ihn dort.
not_running: |
  This device belongs to no heating system that Flowset is running.
  Toto zařízení nepatří k žádné soustavě, kterou Flowset právě řídí.
  Dieses Gerät gehört zu keiner Anlage, die Flowset gerade betreibt.
no_output: |
  This device has no such output. It has: {outputs}
  Toto zařízení takový výstup nemá. Má: {outputs}
  Dieses Gerät hat keinen solchen Ausgang. Es hat: {outputs}
only_reads: |
  {entity} can only be read. Choose an entity that can be set.
  {entity} lze jen číst. Zvolte entitu, kterou lze nastavit.
  {entity} lässt sich nur lesen. Wähle eine Entität, die sich einstellen lässt.
has_no_off: |
  {entity} cannot be switched between heating and off. Leave the field for on and off empty, and use its temperature alone.
  {entity} nelze přepínat mezi topením a vypnutím. Nechte pole pro zapnutí prázdné a použijte jen teplotu.
  {entity} lässt sich nicht zwischen Heizen und Aus umschalten. Lass das Feld für die Freigabe leer und nutze nur die Temperatur.
has_no_target: |
  {entity} has no temperature that can be set. Choose another entity.
  {entity} nemá nastavitelnou teplotu. Zvolte jinou entitu.
  {entity} hat keine einstellbare Temperatur. Wähle eine andere Entität.
is_no_offset: |
  {entity} cannot go below zero, so it is no offset. If it takes a temperature, choose it as the flow setpoint.
  {entity} nejde pod nulu, takže to není posun. Pokud přijímá teplotu, zvolte ji jako požadovanou teplotu přívodu.
  {entity} geht nicht unter null, ist also keine Verschiebung. Nimmt sie eine Temperatur an, wähle sie als Vorlaufsollwert.
is_offset: |
  {entity} takes a few degrees up or down, not a water temperature. Choose it under “Offset to its own curve” instead.
  {entity} přijímá pár stupňů nahoru či dolů, ne teplotu vody. Zvolte ji raději v poli „Posun jeho vlastní křivky“.
  {entity} nimmt ein paar Grad mehr oder weniger an, keine Wassertemperatur. Wähle sie stattdessen unter „Verschiebung seiner eigenen Heizkurve“.
too_cool: |
  {entity} cannot be set as hot as the water must be, and looks like a room thermostat or a radiator valve. Choose the entity that sets the water's temperature.
  {entity} nelze nastavit tak vysoko, jak voda potřebuje; vypadá jako pokojový termostat nebo hlavice. Zvolte entitu, která nastavuje teplotu vody.
  {entity} lässt sich nicht so heiß stellen, wie das Wasser sein muss, und sieht nach einem Raum- oder Heizkörperthermostat aus. Wähle die Entität, die die Wassertemperatur einstellt.
clamped: |
  Flowset asked {entity} for {asked}, but its range ends at {limit}, so it got that. Widen its range, or set the heat source's limits and targets to fit it.
  Flowset žádal po entitě {entity} {asked}, její rozsah však končí na {limit}, a tak dostala tuto hodnotu. Rozšiřte její rozsah, nebo mu přizpůsobte meze a cíle zdroje tepla.
  Flowset hat von {entity} {asked} verlangt, doch der Bereich endet bei {limit}, also blieb es dabei. Erweitere den Bereich oder passe die Grenzen und Sollwerte des Wärmeerzeugers daran an.
out_of_range: |
  {value} is out of range. Use {low} to {high}.
  {value} je mimo rozsah. Zadejte {low} až {high}.
  {value} liegt außerhalb des Bereichs. Erlaubt ist {low} bis {high}.
not_a_number: |
  {value} is not a number.
  {value} není číslo.
  {value} ist keine Zahl.
not_a_flag: |
  {value} is neither on nor off.
  {value} není ani on, ani off.
  {value} ist weder on noch off.
not_to_come: |
  That time is past, or over ten years away.
  Tento čas už minul, nebo je vzdálen přes deset let.
  Dieser Zeitpunkt ist vorbei oder über zehn Jahre entfernt.
charge_never_ends: |
  The water cannot be kept at or above the charging temperature of {flow} °C, or a charge never ends.
  Vodu nelze držet na nabíjecí teplotě {flow} °C ani nad ní, jinak nabíjení nikdy neskončí.
  Das Wasser muss unter der Ladetemperatur von {flow} °C bleiben, sonst endet eine Ladung nie.
no_constant: |
  There is no measured constant to adopt. Run the two-step test first.
  Není žádná změřená konstanta. Nejprve spusťte dvoustupňový test.
  Es gibt keine gemessene Konstante. Führe zuerst den Zweistufentest aus.
stopping: |
  Flowset is stopping or taking up a change. Try again in a moment.
  Flowset se zastavuje nebo přebírá změnu. Zkuste to za chvíli.
  Flowset stoppt oder übernimmt gerade eine Änderung. Versuche es gleich noch einmal.
starting: |
  Flowset is still starting. Try again in a moment.
  Flowset se ještě spouští. Zkuste to za chvíli.
  Flowset startet noch. Versuche es gleich noch einmal.
control_off: |
  Control is off, so nothing is written. Turn it on first.
  Řízení je vypnuté, takže se nic nezapisuje. Nejprve ho zapněte.
  Die Steuerung ist aus, also wird nichts geschrieben. Schalte sie zuerst ein.
control_failed: |
  Control has failed, and so have its safeguards. See the log.
  Řízení selhalo a s ním i jeho ochrany. Podívejte se do protokolu.
  Die Steuerung ist ausgefallen, und mit ihr die Schutzfunktionen. Siehe Protokoll.
not_driven: |
  Flowset does not drive this output at present.
  Tento výstup Flowset právě neřídí.
  Diesen Ausgang steuert Flowset derzeit nicht.
not_times: |
  Write times such as 06:00-08:00, not {value}.
  Pište časy jako 06:00-08:00, ne {value}.
  Schreibe Zeiten wie 06:00-08:00, nicht {value}.
no_length: |
  {value} has no length. The whole day is 00:00-24:00.
  {value} nemá žádnou délku. Celý den je 00:00-24:00.
  {value} hat keine Dauer. Der ganze Tag ist 00:00-24:00.
not_days: |
  Name the days as daily, one of mon to sun, or a range such as mon-fri.
  Dny uveďte jako daily, jeden z mon až sun, nebo rozsah jako mon-fri.
  Nenne die Tage als daily, einen von mon bis sun oder einen Bereich wie mon-fri.
not_a_time_zone: |
  {value} is not a time zone. Write one such as Europe/Prague.
  {value} není časové pásmo. Napište např. Europe/Prague.
  {value} ist keine Zeitzone. Schreibe etwa Europe/Berlin.
port_in_host: |
  Give only the name or address here, and the port under “Port”.
  Sem patří jen název nebo adresa; port zadejte do pole „Port“.
  Gib hier nur den Namen oder die Adresse an und den Port unter „Port“.
above_max_flow: |
  This is above “Highest flow temperature”. Lower it.
  Je nad hodnotou „Nejvyšší teplota přívodu“. Snižte ji.
  Das liegt über „Höchste Vorlauftemperatur“. Verringere es.
below_max_flow: |
  This must be above “Highest flow temperature”. Raise it.
  Musí být nad hodnotou „Nejvyšší teplota přívodu“. Zvyšte ji.
  Das muss über „Höchste Vorlauftemperatur“ liegen. Erhöhe es.
design_flow: |
  The water must be warmer than the room.
  Voda musí být teplejší než místnost.
  Das Wasser muss wärmer sein als der Raum.
design_return: |
  This must lie between the room's temperature and the flow's.
  Musí ležet mezi teplotou místnosti a přívodu.
  Das muss zwischen Raum- und Vorlauftemperatur liegen.
mixer_sensor: |
  A mixed circuit needs a sensor after its valve.
  Směšovaný okruh potřebuje čidlo za ventilem.
  Ein gemischter Heizkreis braucht einen Fühler hinter dem Mischer.
mixer_outputs: |
  Choose either a position, or both relays.
  Zvolte buď polohu, nebo obě relé.
  Wähle entweder eine Stellung oder beide Relais.
surplus_sources: |
  Choose either this or the power, not both.
  Zvolte buď toto, nebo výkon, ne obojí.
  Wähle entweder dies oder die Leistung, nicht beides.
setpoint_and_offset: |
  Choose either this or a flow setpoint, not both.
  Zvolte buď toto, nebo požadovanou teplotu přívodu, ne obojí.
  Wähle entweder dies oder einen Vorlaufsollwert, nicht beides.
needs_return: |
  This needs the return temperature, under Readings.
  Vyžaduje teplotu zpátečky v části Měření.
  Das braucht die Rücklauftemperatur, unter Messwerte.
needs_tank_sensor: |
  What you have chosen needs a sensor in the tank.
  To, co jste zvolili, vyžaduje čidlo v zásobníku.
  Deine Auswahl braucht einen Fühler im Speicher.
already_driven: |
  That output is already driven for something else. Choose another.
  Tento výstup už slouží něčemu jinému. Zvolte jiný.
  Dieser Ausgang dient schon etwas anderem. Wähle einen anderen.
nothing_charges: |
  Nothing can charge the tank. Choose a valve or a pump, or give the heat source its hot-water setpoint.
  Zásobník nemá co nabíjet. Zvolte ventil či čerpadlo, nebo u zdroje tepla zadejte požadovanou teplotu teplé vody.
  Nichts kann den Speicher laden. Wähle ein Ventil oder eine Pumpe, oder gib dem Wärmeerzeuger seinen Warmwassersollwert.
no_point: |
  {point} does not exist. Choose another.
  {point} neexistuje. Zvolte něco jiného.
  {point} gibt es nicht. Wähle etwas anderes.
no_device: |
  The device {device} does not exist. Choose another.
  Zařízení {device} neexistuje. Zvolte jiné.
  Das Gerät {device} gibt es nicht. Wähle ein anderes.
no_profile: |
  There is no profile {profile}.
  Profil {profile} neexistuje.
  Ein Profil {profile} gibt es nicht.
no_boiler: |
  There is no heat source. Add one.
  Chybí zdroj tepla. Přidejte ho.
  Es gibt keinen Wärmeerzeuger. Füge einen hinzu.
nothing_drives: |
  Flowset needs a flow setpoint, an offset or a switch for this heat source.
  Flowset u tohoto zdroje potřebuje požadovanou teplotu přívodu, posun nebo spínač.
  Flowset braucht für diesen Erzeuger einen Vorlaufsollwert, eine Verschiebung oder einen Schalter.
nothing_to_heat: |
  There is nothing to heat. Add a circuit or hot water.
  Není co vytápět. Přidejte okruh nebo teplou vodu.
  Es gibt nichts zu heizen. Füge einen Heizkreis oder Warmwasser hinzu.
none_for_heating: |
  No heat source is piped to the heating.
  Na topení není napojen žádný zdroj tepla.
  Kein Wärmeerzeuger ist an die Heizung angeschlossen.
none_for_hot_water: |
  No heat source is piped to the hot water.
  Na teplou vodu není napojen žádný zdroj tepla.
  Kein Wärmeerzeuger ist an das Warmwasser angeschlossen.
too_hot: |
  It gets water that is too hot for it, and needs a mixing valve.
  Dostává příliš horkou vodu a potřebuje směšovací ventil.
  Er bekommt zu heißes Wasser und braucht einen Mischer.
boiler_too_hot: |
  The heat source cannot run this cool, so the circuit needs a mixing valve.
  Zdroj tepla neumí běžet tak nízko, okruh proto potřebuje směšovací ventil.
  So kühl kann der Wärmeerzeuger nicht laufen, der Heizkreis braucht also einen Mischer.
no_pump: |
  It has no pump that Flowset switches, so it cannot be stopped for a charge.
  Nemá čerpadlo spínané Flowsetem, takže ho při nabíjení nelze zastavit.
  Er hat keine von Flowset geschaltete Pumpe, lässt sich also für eine Ladung nicht anhalten.
tank_out_of_reach: |
  The heat sources bring the tank to {most} °C at most, which is less than this.
  Zdroje tepla ohřejí zásobník nejvýše na {most} °C, což je méně než tato hodnota.
  Die Wärmeerzeuger bringen den Speicher höchstens auf {most} °C, also weniger als diesen Wert.
same_sensor: |
  The same sensor is also chosen for another temperature.
  Stejné čidlo je zvoleno i pro jinou teplotu.
  Derselbe Fühler ist auch für eine andere Temperatur gewählt.
manuals_number: |
  {address} looks like a manual's number. On the wire that is usually {wire}.
  {address} vypadá jako číslo z návodu. Na sběrnici to bývá {wire}.
  {address} sieht nach einer Nummer aus dem Handbuch aus. Auf der Leitung ist das meist {wire}.
unsigned: |
  Its data type cannot show frost. Choose {type}.
  Jeho datový typ neumí ukázat mráz. Zvolte {type}.
  Sein Datentyp kann keinen Frost zeigen. Wähle {type}.
no_value: |
  The entity has no value.
  Entita nemá hodnotu.
  Die Entität hat keinen Wert.
unheard: |
  Nothing has been read yet.
  Zatím se nic nepřečetlo.
  Es wurde noch nichts gelesen.
too_old: |
  The last value is too old.
  Poslední hodnota je příliš stará.
  Der letzte Wert ist zu alt.
implausible: |
  {value} is not plausible.
  {value} není věrohodná hodnota.
  {value} ist nicht plausibel.
not_a_value: |
  {value} is not a value.
  {value} není hodnota.
  {value} ist kein Wert.
no_value_code: |
  The device says that it has no value.
  Zařízení hlásí, že hodnotu nemá.
  Das Gerät meldet, dass es keinen Wert hat.
no_answer: |
  The device does not answer ({detail}).
  Zařízení neodpovídá ({detail}).
  Das Gerät antwortet nicht ({detail}).
refuses_address: |
  The device refuses the address ({detail}).
  Zařízení adresu odmítá ({detail}).
  Das Gerät lehnt die Adresse ab ({detail}).
empty_answer: |
  Its answer is empty.
  Její odpověď je prázdná.
  Die Antwort ist leer.
ran_out: |
  Its list ended at {time}.
  Její seznam skončil {time}.
  Die Liste endete am {time}.
no_list: |
  It has no list of times and values.
  Nemá seznam časů a hodnot.
  Es gibt keine Liste mit Zeiten und Werten.
which_home: |
  Tibber names several homes, and none as this sensor's device. Give each a nickname in Tibber's app, and reload that integration.
  Tibber uvádí více domácností a žádná se nejmenuje jako zařízení tohoto senzoru. Pojmenujte je v aplikaci Tibber a integraci znovu načtěte.
  Tibber nennt mehrere Häuser, aber keines wie das Gerät dieses Sensors. Gib jedem in der Tibber-App einen Namen und lade die Integration neu.
actuator_sensor: |
  Flowset needs this to be the room's thermostat.
  Bez ní Flowset nemůže být termostatem místnosti.
  Ohne sie kann Flowset nicht der Thermostat des Raums sein.
silent_room: |
  Choose the room's temperature, or something else that tells whether it wants heat.
  Zvolte teplotu v místnosti nebo něco jiného, co prozradí, zda žádá teplo.
  Wähle die Raumtemperatur oder etwas anderes, das zeigt, ob der Raum Wärme braucht.
room_boost: |
  A single room has no boost. Boost its circuit, or turn the room's dial up.
  Jednotlivou místnost nelze přitopit. Přitopte její okruh, nebo v ní zvyšte teplotu.
  Ein einzelner Raum hat keinen Boost. Starte ihn für seinen Heizkreis oder dreh den Raum höher.
below_start: |
  This must be below the difference at which it starts.
  Musí být menší než rozdíl, při kterém se zapíná.
  Das muss unter der Differenz zum Einschalten liegen.
whole_days: |
  Give whole days.
  Zadejte celé dny.
  Gib ganze Tage an.
needs_volume: |
  The daily draws need this.
  Denní odběry tento údaj potřebují.
  Die täglichen Zapfungen brauchen diese Angabe.
exchanger_alone: |
  This pump is on the tank's side. Also choose a charging pump or a diverter valve.
  Toto čerpadlo je na straně zásobníku. Zvolte také nabíjecí čerpadlo nebo přepínací ventil.
  Diese Pumpe sitzt auf der Speicherseite. Wähle auch eine Ladepumpe oder ein Umschaltventil.
no_hot_water: |
  There is no hot water yet. Add it first.
  Teplá voda zatím chybí. Nejprve ji přidejte.
  Es gibt noch kein Warmwasser. Füge es zuerst hinzu.
for_every_boiler: |
  Give this for every heat source, or for none.
  Zadejte to u všech zdrojů tepla, nebo u žádného.
  Gib das für jeden Wärmeerzeuger an oder für keinen.
loss_and_output: |
  Give both the heat loss and the radiators' output, or neither.
  Zadejte tepelnou ztrátu i výkon radiátorů, nebo ani jedno.
  Gib Wärmeverlust und Heizkörperleistung beide an oder keines.
loss_out_of_scale: |
  This must be 0.1 to 3 times the radiators' output. Give both in the same unit.
  Musí to být 0,1 až 3násobek výkonu radiátorů. Zadejte obojí ve stejné jednotce.
  Das muss das 0,1- bis 3-Fache der Heizkörperleistung sein. Gib beides in derselben Einheit an.
not_a_table: |
  Give 2 to 100 pairs of an outdoor and a flow temperature.
  Zadejte 2 až 100 dvojic venkovní teploty a teploty přívodu.
  Gib 2 bis 100 Paare aus Außen- und Vorlauftemperatur an.
given_twice: |
  An outdoor temperature is given twice.
  Jedna venkovní teplota je zadána dvakrát.
  Eine Außentemperatur steht zweimal da.
table_rises: |
  The flow must fall as it gets warmer. Write the outdoor temperature first, and then the flow.
  S oteplením musí přívod klesat. Pište nejprve venkovní teplotu a potom přívod.
  Der Vorlauf muss sinken, wenn es wärmer wird. Schreibe erst die Außentemperatur, dann den Vorlauf.
three_numbers: |
  Give three numbers: a, b and c.
  Zadejte tři čísla: a, b a c.
  Gib drei Zahlen an: a, b und c.
curve_rises: |
  The flow must fall as it gets warmer.
  S oteplením musí přívod klesat.
  Der Vorlauf muss sinken, wenn es wärmer wird.
flow_at_zero: |
  The flow at 0 °C must be 20 to 95 °C.
  Přívod při 0 °C musí být 20 až 95 °C.
  Der Vorlauf bei 0 °C muss 20 bis 95 °C betragen.
two_readings: |
  {value} can be read two ways. Write it without the comma.
  {value} lze číst dvojím způsobem. Napište číslo s desetinnou tečkou.
  {value} lässt sich auf zwei Arten lesen. Schreibe die Zahl mit Dezimalpunkt.
not_whole: |
  Give a whole number, not {value}.
  Zadejte celé číslo, ne {value}.
  Gib eine ganze Zahl an, nicht {value}.
too_long: |
  Use at most {most} characters.
  Použijte nejvýše {most} znaků.
  Verwende höchstens {most} Zeichen.
not_a_currency: |
  Give a currency's code such as EUR, not {value}.
  Zadejte kód měny, například CZK, ne {value}.
  Gib einen Währungscode wie EUR an, nicht {value}.
not_a_topic: |
  {value} cannot be a topic. A + or # must be a whole level, and only a topic that is read may have one.
  {value} nemůže být téma. Znak + nebo # musí tvořit celou úroveň a smí být jen ve čteném tématu.
  {value} kann kein Topic sein. Ein + oder # muss eine ganze Ebene sein und darf nur in einem gelesenen Topic stehen.
broadcast: |
  0 addresses every device on a serial line. Use the device's own number.
  0 oslovuje všechna zařízení na sériové lince. Použijte číslo tohoto zařízení.
  0 spricht alle Geräte an der seriellen Leitung an. Verwende die Adresse dieses Geräts.
shared_port: |
  It shares its port with {device}. Give both the same speed, parity and stop bits.
  Sdílí port se zařízením {device}. Nastavte oběma stejnou rychlost, paritu a stop bity.
  Es teilt den Anschluss mit {device}. Gib beiden dieselbe Geschwindigkeit, Parität und Stoppbits.
same_address: |
  Another output has the same address. Check the address and the unit number.
  Stejnou adresu má i jiný výstup. Zkontrolujte adresu a číslo jednotky.
  Ein anderer Ausgang hat dieselbe Adresse. Prüfe Adresse und Geräteadresse.
too_narrow: |
  The register holds at most {most} °C, not {needed} °C. Check its data type and its scale.
  Registr pojme nejvýše {most} °C, ne {needed} °C. Zkontrolujte datový typ a měřítko.
  Das Register fasst höchstens {most} °C, nicht {needed} °C. Prüfe Datentyp und Faktor.
no_address: |
  Give one address, topic or entity.
  Zadejte jednu adresu, téma nebo entitu.
  Gib eine Adresse, ein Topic oder eine Entität an.
two_addresses: |
  Give only one address.
  Zadejte jen jednu adresu.
  Gib nur eine Adresse an.
wears_out: |
  Repeating would wear out a device that stores the value.
  Opakování by opotřebilo zařízení, které si hodnotu ukládá.
  Wiederholen würde ein Gerät abnutzen, das den Wert speichert.
not_fail_safe: |
  It does not return to its own control if Home Assistant or its link fails.
  Při výpadku Home Assistantu nebo spojení se nevrátí k vlastnímu řízení.
  Fällt Home Assistant oder die Verbindung aus, kehrt es nicht zur eigenen Regelung zurück.
diverter_priority: |
  That suits a zone valve. With a diverter valve, the heating must stop.
  To se hodí pro zónový ventil. S přepínacím ventilem musí topení stát.
  Das passt zu einem Zonenventil. Mit einem Umschaltventil muss die Heizung pausieren.
curly_quotes: |
  Its quotation marks count as part of it. Remove them.
  Uvozovky se počítají jako součást textu. Odstraňte je.
  Die Anführungszeichen zählen mit. Entferne sie.
invisible: |
  It holds an invisible character or a long dash, as pasted text may. Type it again.
  Obsahuje neviditelný znak nebo dlouhou pomlčku, jak se stává u vloženého textu. Napište to znovu.
  Es enthält ein unsichtbares Zeichen oder einen langen Strich, wie bei eingefügtem Text möglich. Tippe es neu.
space_in_topic: |
  It has a space beside a /. Remove the space.
  Vedle znaku / je mezera. Odstraňte ji.
  Neben einem / steht ein Leerzeichen. Entferne es.
multiplies: |
  This multiplies the register by {factor}. To divide it, write {inverse}.
  Registr se tím násobí {factor}. Chcete-li dělit, napište {inverse}.
  Das multipliziert das Register mit {factor}. Zum Teilen schreibe {inverse}.
silent: |
  No answer from {link}.
  {link} mlčí.
  Keine Antwort von {link}.
no_connection: |
  There is no connection to {link}.
  Nelze se spojit s {link}.
  Es gibt keine Verbindung zu {link}.
link_in_use: |
  {link} is in use with other link settings.
  {link} se používá s jiným nastavením linky.
  {link} wird mit anderen Leitungseinstellungen benutzt.
garbled: |
  The answer is garbled. If the RS-485 adapter echoes requests, switch that off.
  Odpověď je zkomolená. Pokud převodník RS-485 vrací dotazy jako ozvěnu, vypněte to.
  Die Antwort ist verstümmelt. Wenn der RS-485-Adapter Anfragen als Echo zurückgibt, schalte das ab.
no_serial_port: |
  The serial port {link} cannot be opened.
  Sériový port {link} nelze otevřít.
  Der serielle Anschluss {link} lässt sich nicht öffnen.
