# The forms' fields, by the section that owns them; `any` serves where a section has no entry.
# Each text stands in English, Czech and German: "label | help".
any:
  thermostats: |
    Radiator valves and room thermostats | Flowset heats while one of them wants heat. It only reads them, and finds each one's room, valve position and window contact.
    Hlavice a pokojové termostaty | Flowset topí, dokud některý z nich žádá teplo. Jen je čte a ke každému najde místnost, polohu ventilu a okenní kontakt.
    Heizkörper- und Raumthermostate | Flowset heizt, solange einer Wärme braucht. Es liest sie nur und findet zu jedem Raum, Ventilstellung und Fensterkontakt.
  part: |
    For | Each has its own.
    Pro | Každá část má své vlastní.
    Für | Jeder Teil hat seine eigenen.
  room: |
    Room | One of this circuit's rooms.
    Místnost | Jedna z místností tohoto okruhu.
    Raum | Einer der Räume dieses Heizkreises.
  name: |
    Name | What you call it.
    Název | Jak tomu říkáte.
    Name | Wie du es nennst.
  boiler: |
    Boiler or heat pump | Flowset knows the listed makes and gateways, and can use what Home Assistant already controls.
    Kotel nebo tepelné čerpadlo | Uvedené značky a brány Flowset zná a umí využít i to, co už Home Assistant ovládá.
    Kessel oder Wärmepumpe | Flowset kennt die aufgeführten Fabrikate und Gateways und kann nutzen, was Home Assistant schon steuert.
  kind: |
    Kind of device | A known make, or one that you describe yourself.
    Druh zařízení | Známý výrobek, nebo takový, který popíšete sami.
    Geräteart | Ein bekanntes Fabrikat oder eines, das du selbst beschreibst.
  point: |
    Point | One of the values that this device gives or takes.
    Datový bod | Jedna z hodnot, které zařízení poskytuje nebo přijímá.
    Datenpunkt | Einer der Werte, die dieses Gerät liefert oder annimmt.
  source: |
    Reached through | Where the value is read or written.
    Dostupný přes | Kde se hodnota čte nebo zapisuje.
    Erreichbar über | Wo der Wert gelesen oder geschrieben wird.
  exported: |
    Site file | Select all of it, and copy it.
    Soubor soustavy | Označte celý text a zkopírujte ho.
    Anlagendatei | Markiere alles und kopiere es.
  control: |
    Let Flowset take control | Off, Flowset only watches and shows what it would write. The Control switch changes this at any time.
    Předat řízení Flowsetu | Po vypnutí Flowset jen sleduje a ukazuje, co by zapsal. Kdykoli to změníte přepínačem Řízení.
    Flowset die Steuerung überlassen | Ausgeschaltet beobachtet Flowset nur und zeigt, was es schreiben würde. Der Schalter Steuerung ändert das jederzeit.
  emitter: |
    What heats the rooms? | This decides how hot the water has to be.
    Čím se místnosti vytápějí? | Podle toho se určí, jak teplá musí být voda.
    Was heizt die Räume? | Danach richtet sich, wie heiß das Wasser sein muss.
  design_outdoor: |
    Coldest winter weather | The outdoor temperature that the heating was sized for: that of a very cold day where you live.
    Nejchladnější zimní počasí | Venkovní teplota, na kterou je topení navrženo: teplota velmi mrazivého dne u vás.
    Kältestes Winterwetter | Die Außentemperatur, für die die Heizung ausgelegt ist: die eines sehr kalten Tages bei dir.
  design_flow: |
    Flow temperature in the coldest weather | How hot the heating water must be on such a day.
    Teplota přívodu v největším mrazu | Jak teplá musí být v takový den topná voda.
    Vorlauftemperatur bei größter Kälte | So heiß muss das Heizwasser an einem solchen Tag sein.
  design_return: |
    Return temperature in the coldest weather | How warm it then comes back. Left empty, Flowset estimates it.
    Teplota zpátečky v největším mrazu | Jak teplá se pak vrací. Nevyplněnou Flowset odhadne.
    Rücklauftemperatur bei größter Kälte | So warm kommt es dann zurück. Ohne Angabe schätzt Flowset das.
  room_sensor: |
    Room temperature | Optional. With it, Flowset corrects the curve and learns the right one.
    Teplota v místnosti | Nepovinné. Flowset podle ní křivku opravuje a naučí se tu správnou.
    Raumtemperatur | Optional. Damit korrigiert Flowset die Heizkurve und lernt die richtige.
  comfort: |
    Comfort temperature | How warm the rooms are during the comfort times.
    Komfortní teplota | Teplota v místnostech v komfortních časech.
    Komforttemperatur | So warm sind die Räume in den Komfortzeiten.
  reduced: |
    Reduced temperature | Outside the comfort times.
    Útlumová teplota | Mimo komfortní časy.
    Absenktemperatur | Außerhalb der Komfortzeiten.
  schedule: |
    Comfort times | One line for each group of days, such as “mon-fri: 06:00-08:00, 16:00-22:00” and “sat-sun: 07:00-23:00”. Empty means always.
    Komfortní časy | Jeden řádek pro každou skupinu dnů (anglické zkratky), např. „mon-fri: 06:00-08:00, 16:00-22:00“ a „sat-sun: 07:00-23:00“. Prázdné pole znamená stále.
    Komfortzeiten | Eine Zeile je Gruppe von Tagen (englische Kürzel), etwa „mon-fri: 06:00-08:00, 16:00-22:00“ und „sat-sun: 07:00-23:00“. Leer heißt immer.
  schedule_helper: |
    Or take the times from a schedule helper | Its times replace those above, and edits to it act at once.
    Nebo převzít časy z pomocníka Rozvrh | Jeho časy nahradí ty výše a úpravy platí ihned.
    Oder die Zeiten aus einem Zeitplan-Helfer nehmen | Seine Zeiten ersetzen die obigen, und Änderungen wirken sofort.
  mode: |
    Mode | Off keeps only the frost protection.
    Režim | Po vypnutí zůstává jen protimrazová ochrana.
    Betriebsart | Bei Aus bleibt nur der Frostschutz.
  min_flow: |
    Lowest flow temperature | While it heats, Flowset never asks for cooler water.
    Nejnižší teplota přívodu | Dokud se topí, chladnější vodu Flowset nežádá.
    Niedrigste Vorlauftemperatur | Solange geheizt wird, fordert Flowset nie kühleres Wasser an.
  max_flow: |
    Highest flow temperature | Flowset never asks for hotter water.
    Nejvyšší teplota přívodu | Teplejší vodu Flowset nikdy nežádá.
    Höchste Vorlauftemperatur | Heißeres Wasser fordert Flowset nie an.
  pump: |
    Pump | Only if Flowset is to switch it.
    Čerpadlo | Jen pokud ho má Flowset spínat.
    Pumpe | Nur wenn Flowset sie schalten soll.
  overrun: |
    Pump overrun | The pump runs on for this long, to carry the last heat away.
    Doběh čerpadla | Tak dlouho čerpadlo ještě běží, aby odvedlo zbylé teplo.
    Pumpennachlauf | So lange läuft die Pumpe weiter, um die Restwärme abzuführen.
  target: |
    Hot-water temperature | The water is kept this hot.
    Teplota teplé vody | Na této teplotě se voda udržuje.
    Warmwassertemperatur | So heiß wird das Wasser gehalten.
  flow: |
    Flow temperature | Of the water that goes out to the heating.
    Teplota přívodu | Teplota vody, která jde do topení.
    Vorlauftemperatur | Die des Wassers, das zur Heizung fließt.
  flame: |
    Flame or compressor | On while it makes heat.
    Plamen nebo kompresor | Zapnuto, když vyrábí teplo.
    Flamme oder Verdichter | An, solange Wärme erzeugt wird.
  flow_setpoint: |
    Flow setpoint | Sets how hot it makes the heating water.
    Požadovaná teplota přívodu | Určuje, jak teplou topnou vodu zdroj připraví.
    Vorlaufsollwert | Bestimmt, wie heiß es das Heizwasser macht.
  heat_enable: |
    Heating on and off | Switches the heating, without the hot water.
    Zapnutí topení | Spíná topení, ne teplou vodu.
    Heizfreigabe | Schaltet die Heizung, nicht das Warmwasser.
  dhw_setpoint: |
    Hot-water setpoint | Sets the temperature of the water that it heats by itself.
    Požadovaná teplota teplé vody | Nastavuje teplotu vody, kterou zdroj ohřívá sám.
    Warmwassersollwert | Stellt die Temperatur des Wassers ein, das es selbst erwärmt.
  dhw_enable: |
    Hot water on and off | For a unit that makes hot water by itself.
    Zapnutí teplé vody | Pro zdroj, který ohřívá vodu sám.
    Warmwasserfreigabe | Für ein Gerät, das Warmwasser selbst bereitet.
  repeat: |
    Write again every | For a device that forgets a value unless it is repeated.
    Zapisovat znovu každých | Pro zařízení, které hodnotu bez opakování zapomene.
    Erneut schreiben alle | Für ein Gerät, das einen Wert ohne Wiederholung vergisst.
  stored: |
    The device stores the value for good | Such memory wears out, so Flowset then writes seldom.
    Zařízení hodnotu trvale ukládá | Taková paměť se opotřebovává, proto Flowset zapisuje jen zřídka.
    Das Gerät speichert den Wert dauerhaft | Solcher Speicher verschleißt, daher schreibt Flowset dann selten.
  topic: |
    MQTT topic | The one on which the sensor sends its temperature.
    Téma MQTT | To, na které čidlo posílá teplotu.
    MQTT-Topic | Das, auf dem der Fühler seine Temperatur sendet.
  path: |
    Key in the message | For JSON messages, such as “temperature”. Dots reach nested keys.
    Klíč ve zprávě | Pro zprávy JSON, např. „temperature“. Vnořené klíče oddělte tečkou.
    Schlüssel in der Nachricht | Für JSON-Nachrichten, etwa „temperature“. Punkte führen zu verschachtelten Schlüsseln.
  scale: |
    Scale | 0.1 if the raw value 215 means 21.5.
    Měřítko | 0,1, pokud surová hodnota 215 znamená 21,5.
    Skalierung | 0,1, wenn der Rohwert 215 für 21,5 steht.
  max_age: |
    Greatest age of a reading | An older one counts as lost. Without it, an entity counts as fresh while it is available.
    Nejvyšší stáří hodnoty | Starší hodnota se bere jako ztracená. Bez něj platí entita za čerstvou, dokud je dostupná.
    Höchstalter eines Messwerts | Ein älterer gilt als ausgefallen. Ohne Angabe gilt eine Entität als aktuell, solange sie verfügbar ist.
  valid_if: |
    Valid only while | Points of this device that must be on, one on each line; with “not” in front, off.
    Platí, jen dokud | Body tohoto zařízení, které musí být zapnuté, každý na svém řádku; s „not“ na začátku vypnuté.
    Nur gültig, solange | Datenpunkte dieses Geräts, die ein sein müssen, einer je Zeile; mit „not“ davor aus.
  dial: |
    A turn of the dial in Auto | In Heat, or without comfort times, it always changes the comfort temperature.
    Otočení voliče v režimu Auto | V režimu Topení nebo bez komfortních časů mění vždy komfortní teplotu.
    Ein Dreh am Regler im Modus Automatisch | Im Modus Heizen oder ohne Komfortzeiten ändert er immer die Komforttemperatur.
  notify: |
    Send them to | Such as a phone with the Home Assistant app. Leave it empty for no messages.
    Posílat na | Např. telefon s aplikací Home Assistant. Nechcete-li zprávy, nechte pole prázdné.
    Senden an | Etwa ein Telefon mit der Home-Assistant-App. Lass es leer, um keine Nachrichten zu bekommen.

site_file:
  file: |
    Site file | A YAML file that describes a whole heating system.
    Soubor soustavy | Soubor YAML s popisem celé otopné soustavy.
    Anlagendatei | Eine YAML-Datei, die eine ganze Heizungsanlage beschreibt.
  text: |
    Or paste its text | If you have no file at hand.
    Nebo vložte jeho text | Nemáte-li soubor po ruce.
    Oder ihren Text einfügen | Wenn du keine Datei zur Hand hast.

own_modbus:
  flow_setpoint: |
    Holding register of the flow setpoint | Flowset writes here how hot the heating water should be.
    Holding registr požadované teploty přívodu | Sem Flowset zapisuje, jak teplá má topná voda být.
    Holding-Register des Vorlaufsollwerts | Hierhin schreibt Flowset, wie heiß das Heizwasser sein soll.
  heat_enable: |
    Coil that switches the heating on | Flowset writes 1 for heat, and 0 for none.
    Cívka zapínající topení | Flowset zapíše 1, má-li se topit, jinak 0.
    Coil der Heizfreigabe | Flowset schreibt 1 für Wärme, sonst 0.
  flow: |
    Register of the flow temperature | Holds the temperature of the water that goes out to the heating.
    Registr teploty přívodu | Obsahuje teplotu vody, která jde do topení.
    Register der Vorlauftemperatur | Enthält die Temperatur des Wassers, das zur Heizung fließt.
  outdoor: |
    Register of the outdoor temperature | Only if it has an outdoor sensor.
    Registr venkovní teploty | Jen pokud má venkovní čidlo.
    Register der Außentemperatur | Nur wenn es einen Außenfühler hat.
  tank: |
    Register of the tank temperature | Only if it has a tank sensor.
    Registr teploty zásobníku | Jen pokud má čidlo zásobníku.
    Register der Speichertemperatur | Nur wenn es einen Speicherfühler hat.
  dhw_valve: |
    Coil of the hot-water valve or pump | On sends the heat to the tank.
    Cívka ventilu nebo čerpadla teplé vody | Zapnutá posílá teplo do zásobníku.
    Coil des Warmwasserventils oder der Ladepumpe | Eingeschaltet leitet sie die Wärme zum Speicher.
  table: |
    Temperatures are read from | The manual says which kind they are.
    Teploty se čtou z | Druh registrů uvádí návod.
    Temperaturen stehen in | Welche Art es ist, steht im Handbuch.

own_mqtt:
  flow_setpoint: |
    Topic that takes the flow setpoint | Flowset sends here how hot the heating water should be.
    Téma pro požadovanou teplotu přívodu | Sem Flowset posílá, jak teplá má topná voda být.
    Topic für den Vorlaufsollwert | Hierhin sendet Flowset, wie heiß das Heizwasser sein soll.
  heat_enable: |
    Topic that switches the heating on | Flowset sends ON for heat, and OFF for none.
    Téma zapínající topení | Flowset pošle ON, má-li se topit, jinak OFF.
    Topic für die Heizfreigabe | Flowset sendet ON für Wärme, sonst OFF.
  flow: |
    Topic of the flow temperature | Carries the temperature of the water that goes out to the heating.
    Téma teploty přívodu | Nese teplotu vody, která jde do topení.
    Topic der Vorlauftemperatur | Trägt die Temperatur des Wassers, das zur Heizung fließt.
  outdoor: |
    Topic of the outdoor temperature | Only if it has an outdoor sensor.
    Téma venkovní teploty | Jen pokud má venkovní čidlo.
    Topic der Außentemperatur | Nur wenn es einen Außenfühler hat.
  tank: |
    Topic of the tank temperature | Only if it has a tank sensor.
    Téma teploty zásobníku | Jen pokud má čidlo zásobníku.
    Topic der Speichertemperatur | Nur wenn es einen Speicherfühler hat.
  dhw_valve: |
    Topic of the hot-water valve or pump | ON sends the heat to the tank.
    Téma ventilu nebo čerpadla teplé vody | ON posílá teplo do zásobníku.
    Topic des Warmwasserventils oder der Ladepumpe | ON leitet die Wärme zum Speicher.

own_entities:
  flow_setpoint: |
    Flow setpoint | Sets how hot the heating water is, or shifts the unit's own curve up and down. Room thermostats and radiator valves are not listed.
    Požadovaná teplota přívodu | Určuje teplotu topné vody, nebo posouvá vlastní křivku zdroje nahoru a dolů. Pokojové termostaty a hlavice v seznamu nejsou.
    Vorlaufsollwert | Bestimmt, wie heiß das Heizwasser ist, oder verschiebt die eigene Heizkurve des Geräts. Raum- und Heizkörperthermostate stehen nicht in der Liste.
  flow: |
    Flow temperature | Of the water that goes out to the heating. Optional, but needed to follow the weather with only a switch.
    Teplota přívodu | Teplota vody, která jde do topení. Nepovinná, ale nutná, má-li se topit podle počasí jen spínačem.
    Vorlauftemperatur | Die des Wassers, das zur Heizung fließt. Optional, aber nötig, um dem Wetter nur mit einem Schalter zu folgen.

first_heating:
  outdoor: |
    Outdoor temperature | A sensor in the shade is best; a weather forecast will do.
    Venkovní teplota | Nejlepší je čidlo ve stínu; postačí i předpověď počasí.
    Außentemperatur | Am besten ein Fühler im Schatten; eine Wettervorhersage genügt auch.

first_hot_water:
  charging: |
    How is the water heated? | If in doubt, leave it alone; you can add it later.
    Jak se voda ohřívá? | Nejste-li si jisti, nechte ji být; přidat ji lze později.
    Wie wird das Wasser erwärmt? | Im Zweifel lass es unberührt; du kannst es später hinzufügen.
  sensor: |
    Tank temperature | Only if there is a tank; for a combi boiler it is ignored.
    Teplota zásobníku | Jen pokud máte zásobník; u kombinovaného kotle se nepoužije.
    Speichertemperatur | Nur wenn es einen Speicher gibt; bei einer Kombitherme bleibt sie unbeachtet.
  switch: |
    Valve or pump | Only if Flowset switches one.
    Ventil nebo čerpadlo | Jen pokud je Flowset spíná.
    Ventil oder Pumpe | Nur wenn Flowset eines davon schaltet.

modbus:
  host: |
    Address on the network | Of the device or its gateway. Leave it empty for a serial port.
    Adresa v síti | Adresa zařízení nebo jeho brány. Pro sériový port nechte prázdnou.
    Adresse im Netzwerk | Die des Geräts oder seines Gateways. Für eine serielle Schnittstelle leer lassen.
  port: |
    Port | Usually 502.
    Port | Obvykle 502.
    Port | Meist 502.
  unit: |
    Unit number | The device's Modbus address, as set on it.
    Číslo jednotky | Adresa Modbus nastavená na zařízení.
    Geräteadresse | Die am Gerät eingestellte Modbus-Adresse.
  framing: |
    Protocol on the network | Simple serial converters pass RTU.
    Protokol v síti | Jednoduché sériové převodníky přenášejí RTU.
    Protokoll im Netzwerk | Einfache serielle Umsetzer reichen RTU durch.
  serial: |
    Serial port | For an RS-485 adapter on this computer.
    Sériový port | Pro převodník RS-485 na tomto počítači.
    Serielle Schnittstelle | Für einen RS-485-Adapter an diesem Rechner.
  baud: |
    Baud rate | The speed of the line, as set on the device.
    Přenosová rychlost | Rychlost linky podle nastavení zařízení.
    Baudrate | Die Geschwindigkeit der Leitung, wie am Gerät eingestellt.
  parity: |
    Parity | As set on the device.
    Parita | Podle nastavení zařízení.
    Parität | Wie am Gerät eingestellt.
  stop_bits: |
    Stop bits | As set on the device.
    Stop bity | Podle nastavení zařízení.
    Stoppbits | Wie am Gerät eingestellt.
  timeout: |
    Wait for an answer | After this, a request has failed.
    Čekání na odpověď | Poté se dotaz považuje za neúspěšný.
    Wartezeit auf eine Antwort | Danach gilt eine Anfrage als gescheitert.
  pause: |
    Pause between requests | For a device that needs a rest between them.
    Pauza mezi dotazy | Pro zařízení, které mezi nimi potřebuje klid.
    Pause zwischen Anfragen | Für ein Gerät, das dazwischen Ruhe braucht.
  max_block: |
    Most registers in one request | Lower it for a device that refuses long requests.
    Nejvíce registrů v jednom dotazu | Snižte pro zařízení, které dlouhé dotazy odmítá.
    Höchstzahl der Register je Anfrage | Verringere das für ein Gerät, das lange Anfragen ablehnt.
  max_gap: |
    Most unused registers within a request | 0 for a device that refuses registers that it lacks.
    Nejvíce nevyužitých registrů v dotazu | 0 pro zařízení, které odmítá registry, jež nemá.
    Höchstzahl ungenutzter Register je Anfrage | 0 für ein Gerät, das nicht vorhandene Register ablehnt.
  write_function: |
    Function code for writing (6 or 16) | The device's manual says which it takes.
    Kód funkce pro zápis (6 nebo 16) | Který přijímá, uvádí návod zařízení.
    Funktionscode zum Schreiben (6 oder 16) | Welchen es annimmt, steht im Handbuch des Geräts.
  busy_codes: |
    Exception codes that mean “busy” | One on each line.
    Kódy výjimek s významem „zaneprázdněno“ | Každý údaj na svůj řádek.
    Ausnahmecodes für „beschäftigt“ | Ein Eintrag je Zeile.

site:
  currency: |
    Currency | Of prices and costs, such as EUR. Empty follows Home Assistant.
    Měna | Pro ceny a náklady, např. CZK. Prázdné se řídí Home Assistantem.
    Währung | Für Preise und Kosten, etwa EUR. Leer folgt Home Assistant.
  building: |
    Building | A heavy building follows the weather more slowly.
    Budova | Těžká budova reaguje na počasí pomaleji.
    Gebäude | Ein schweres Gebäude folgt dem Wetter langsamer.
  time_zone: |
    Time zone | Such as Europe/Prague. Empty follows Home Assistant.
    Časové pásmo | Např. Europe/Prague. Prázdné se řídí Home Assistantem.
    Zeitzone | Etwa Europe/Berlin. Leer folgt Home Assistant.
  cycle: |
    Time between readings | For Modbus devices and entities.
    Interval čtení | Pro zařízení Modbus a entity.
    Zeit zwischen zwei Abfragen | Für Modbus-Geräte und Entitäten.

outdoor:
  forecast: |
    Weather forecast | Flowset plans the coming day by it. Without one, it expects yesterday's weather.
    Předpověď počasí | Flowset podle ní plánuje příští den. Bez ní čeká včerejší počasí.
    Wettervorhersage | Flowset plant danach den kommenden Tag. Ohne sie erwartet es das gestrige Wetter.
  sun: |
    Sunshine | A sensor in W/m². Left empty, it is estimated from the forecast's clouds.
    Sluneční záření | Čidlo ve W/m². Nevyplněno: odhadne se z oblačnosti v předpovědi.
    Sonneneinstrahlung | Ein Sensor in W/m². Ohne Angabe wird sie aus der vorhergesagten Bewölkung geschätzt.
  sensor: |
    Outdoor temperature | If you choose several, the first that has a reading counts.
    Venkovní teplota | Zvolíte-li jich více, platí první, která má hodnotu.
    Außentemperatur | Bei mehreren zählt die erste, die einen Messwert hat.
  fallback: |
    Assume this when nothing is known | Heating then goes on as if it were this warm outside.
    Předpokládaná teplota bez měření | Topí se pak, jako by venku byla tato teplota.
    Annahme ohne jeden Messwert | Geheizt wird dann, als wäre es draußen so warm.
  hold: |
    Keep the last reading for | When every sensor is lost.
    Poslední hodnotu držet po dobu | Když vypadnou všechna čidla.
    Letzten Messwert halten für | Wenn alle Fühler ausgefallen sind.
  damping: |
    Averaging time | Summer is told from winter by the outdoor temperature averaged over about this time.
    Doba průměrování | Léto se od zimy pozná podle venkovní teploty průměrované zhruba za tuto dobu.
    Mittelungszeit | Sommer und Winter unterscheidet die über etwa diese Zeit gemittelte Außentemperatur.

protection:
  frost_outdoor: |
    Frost risk below an outdoor temperature of | In colder weather, Flowset guards the pipes.
    Riziko mrazu pod venkovní teplotou | V chladnějším počasí Flowset hlídá potrubí.
    Frostgefahr unter einer Außentemperatur von | Bei kälterem Wetter schützt Flowset die Leitungen.
  frost_room: |
    Keep the rooms above | Also with the heating off, or on holiday.
    Držet místnosti nad | I při vypnutém topení nebo o dovolené.
    Räume halten über | Auch bei ausgeschalteter Heizung oder im Urlaub.
  frost_flow: |
    Keep the heating water above | So that the pipes do not freeze.
    Držet topnou vodu nad | Aby nezamrzlo potrubí.
    Heizwasser halten über | Damit die Leitungen nicht einfrieren.
  frost_tank: |
    Keep the tank above | Also with the hot water off.
    Držet zásobník nad | I při vypnuté teplé vodě.
    Speicher halten über | Auch bei ausgeschaltetem Warmwasser.
  exercise: |
    Run idle pumps and valves once a week | So that they do not seize in summer.
    Jednou týdně protočit nečinná čerpadla a ventily | Aby se v létě nezadřely.
    Ruhende Pumpen und Ventile wöchentlich bewegen | Damit sie sich im Sommer nicht festsetzen.

cascade:
  changeover: |
    Change over below | In colder weather than this, the other sources come first.
    Přepnout pod | Při nižší venkovní teplotě mají přednost ostatní zdroje.
    Umschalten unter | Ist es draußen kälter, kommen die anderen Erzeuger zuerst.
  prefer: |
    Source to use first | Left empty, the cheaper heat comes first, or without prices a heat pump.
    Přednostní zdroj | Nevyplněno: přednost má levnější teplo, bez cen tepelné čerpadlo.
    Bevorzugter Erzeuger | Ohne Angabe kommt die billigere Wärme zuerst, ohne Preise eine Wärmepumpe.
  flow_sensor: |
    Common flow temperature | A sensor on the pipe that they all feed.
    Společná teplota přívodu | Čidlo na potrubí, do kterého všechny topí.
    Gemeinsame Vorlauftemperatur | Ein Fühler an der Leitung, in die alle einspeisen.
  add_after_kmin: |
    Add a boiler after | Degrees below the setpoint, times minutes.
    Připojit další kotel po | Stupně pod požadovanou teplotou krát minuty.
    Kessel zuschalten nach | Grad unter dem Sollwert mal Minuten.
  drop_after_kmin: |
    Drop a boiler after | Degrees above the setpoint, times minutes.
    Odpojit kotel po | Stupně nad požadovanou teplotou krát minuty.
    Kessel abschalten nach | Grad über dem Sollwert mal Minuten.
  delay: |
    Least time between stages | No source is added or dropped sooner after the last change.
    Nejkratší doba mezi stupni | Dříve po poslední změně se žádný zdroj nepřipojí ani neodpojí.
    Mindestzeit zwischen zwei Stufen | Früher wird nach dem letzten Wechsel kein Erzeuger zu- oder abgeschaltet.
  rotate_after: |
    Change the leading boiler after | When it has run this much longer than another.
    Střídat vedoucí kotel po | Když běžel o tolik déle než jiný.
    Führungskessel wechseln nach | Wenn er so viel länger gelaufen ist als ein anderer.

buffer:
  overheat: |
    Overheated at | Above it there is an alarm.
    Přehřátí při | Nad ní se spustí alarm.
    Überhitzt bei | Darüber gibt es einen Alarm.
  feeds_tank: |
    The hot-water tank is charged from it | The boilers then stay off while it is hot enough.
    Ohřívá se z ní zásobník teplé vody | Kotle pak stojí, dokud je dost teplá.
    Der Warmwasserspeicher wird daraus geladen | Die Kessel bleiben dann aus, solange er heiß genug ist.
  sensor: |
    Buffer temperature | The sensor at its top.
    Teplota akumulační nádrže | Čidlo v horní části.
    Puffertemperatur | Der Fühler ganz oben.
  lower_sensor: |
    Lower buffer temperature | A second sensor, near the bottom.
    Dolní teplota akumulační nádrže | Druhé čidlo u dna.
    Untere Puffertemperatur | Ein zweiter Fühler, weiter unten.
  differential: |
    Differential | It is charged this far above what the circuits need.
    Spínací diference | O tolik se nabíjí nad potřebu okruhů.
    Schaltdifferenz | So weit wird er über den Bedarf der Heizkreise geladen.
  pump: |
    Charging pump | Between the heat sources and the buffer.
    Nabíjecí čerpadlo | Mezi zdroji tepla a nádrží.
    Ladepumpe | Zwischen den Wärmeerzeugern und dem Puffer.

boiler:
  flow_offset: |
    Offset to its own curve | For a unit that takes no flow setpoint.
    Posun jeho vlastní křivky | Pro jednotku, která nepřijímá požadovanou teplotu přívodu.
    Verschiebung seiner eigenen Heizkurve | Für ein Gerät, das keinen Vorlaufsollwert annimmt.
  own_setpoint: |
    The flow that its own curve asks for | With the offset included.
    Teplota přívodu podle jeho vlastní křivky | Včetně posunu.
    Vorlauf nach seiner eigenen Heizkurve | Einschließlich der Verschiebung.
  heat_power: |
    Heat output | The heat that it gives, in W or kW.
    Tepelný výkon | Teplo, které dodává, ve W nebo kW.
    Wärmeleistung | Die Wärme, die sie abgibt, in W oder kW.
  input_power: |
    Power taken | The electricity that it draws, in W or kW.
    Příkon | Elektřina, kterou odebírá, ve W nebo kW.
    Aufgenommene Leistung | Der Strom, den sie bezieht, in W oder kW.
  power_limit: |
    Power limited by the utility | On while the grid's operator throttles it.
    Výkon omezen distributorem | Zapnuto, když distributor omezuje jeho výkon.
    Leistung vom Netzbetreiber begrenzt | An, solange der Netzbetreiber sie drosselt.
  lock_out: |
    Locked out by the utility | On while the grid's operator keeps it off.
    Blokováno distributorem (HDO) | Zapnuto, když ho distributor blokuje.
    EVU-Sperre | An, solange der Netzbetreiber sie sperrt.
  defrost: |
    Defrosting | On while it melts the ice on its outdoor unit.
    Odtávání | Zapnuto, když rozpouští led na venkovní jednotce.
    Abtauen | An, während sie das Eis an der Außeneinheit schmilzt.
  price: |
    Price of a kWh | Of the fuel or electricity that it buys.
    Cena za kWh | Nakupovaného paliva nebo elektřiny.
    Preis einer kWh | Des Brennstoffs oder Stroms, den er bezieht.
  kind: |
    Kind of heat source | A heat pump is run low and steady. Left empty, it is what its device says, or else a boiler.
    Druh zdroje tepla | Tepelné čerpadlo běží nízko a plynule. Nevyplněno: podle zařízení, jinak kotel.
    Art des Wärmeerzeugers | Eine Wärmepumpe läuft niedrig und gleichmäßig. Ohne Angabe gilt, was sein Gerät sagt, sonst Kessel.
  device: |
    Device | The connection that carries its readings and settings. Add the device first, or choose entities under Outputs.
    Zařízení | Připojení, přes které jdou jeho měření a nastavení. Nejprve přidejte zařízení, nebo zvolte entity v části Výstupy.
    Gerät | Die Anbindung für seine Messwerte und Einstellungen. Füge erst das Gerät hinzu oder wähle Entitäten unter Ausgänge.
  serves: |
    Piped to | Where its heat can go.
    Napojen na | Kam může jít jeho teplo.
    Angeschlossen an | Wohin seine Wärme gelangen kann.
  power_kw: |
    Power | Lets the smaller source lead in mild weather. It counts once every source has it.
    Výkon | V mírném počasí pak vede menší zdroj. Uplatní se, jakmile je zadán u všech zdrojů.
    Leistung | Bei mildem Wetter führt dann der kleinere Erzeuger. Sie zählt, sobald jeder Erzeuger eine hat.
  overheat: |
    Overheated at | At this flow temperature it is stopped. Left empty, well above the highest one.
    Přehřátí při | Při této teplotě přívodu se zastaví. Nevyplněno: dost nad nejvyšší teplotou.
    Überhitzt bei | Bei dieser Vorlauftemperatur wird es gestoppt. Ohne Angabe deutlich über der höchsten.
  min_return: |
    Lowest return temperature | For a boiler that must not condense.
    Nejnižší teplota zpátečky | Pro kotel, který nesmí kondenzovat.
    Niedrigste Rücklauftemperatur | Für einen Kessel, der nicht kondensieren darf.
  min_pressure_bar: |
    Lowest water pressure | Below it there is an alarm.
    Nejnižší tlak vody | Pod ním se spustí alarm.
    Niedrigster Wasserdruck | Darunter gibt es einen Alarm.
  min_run: |
    Minimum run | Once on, it stays on for this long.
    Minimální doba chodu | Po zapnutí zůstane tak dlouho zapnutý.
    Mindestlaufzeit | Einmal an, bleibt es so lange an.
  min_rest: |
    Minimum rest | Once off, it stays off for this long.
    Minimální přestávka | Po vypnutí zůstane tak dlouho vypnutý.
    Mindestpause | Einmal aus, bleibt es so lange aus.
  differential: |
    Differential | For a boiler that is only switched on and off.
    Spínací diference | Pro kotel, který se jen zapíná a vypíná.
    Schaltdifferenz | Für einen Kessel, der nur ein- und ausgeschaltet wird.
  long_cycles: |
    Long cycles at low load | A boiler runs longer and rests longer, and so starts less often.
    Dlouhé cykly při malé zátěži | Kotel běží déle a déle stojí, takže méně často startuje.
    Lange Takte bei geringer Last | Ein Kessel läuft und ruht länger und startet so seltener.
  off_setpoint: |
    Setpoint that means off | Written for off where the heating has no switch.
    Požadovaná teplota znamenající vypnuto | Zapisuje se pro vypnutí, nemá-li topení spínač.
    Sollwert für Aus | Wird für Aus geschrieben, wenn die Heizung keinen Schalter hat.
  own_pump: |
    It has a pump of its own | It may then run while every pump that Flowset switches is stopped.
    Má vlastní čerpadlo | Pak smí běžet, i když stojí všechna čerpadla spínaná Flowsetem.
    Es hat eine eigene Pumpe | Es darf dann laufen, während alle von Flowset geschalteten Pumpen stehen.
  return: |
    Return temperature | Of the water that comes back from the heating.
    Teplota zpátečky | Teplota vody, která se vrací z topení.
    Rücklauftemperatur | Die des Wassers, das von der Heizung zurückkommt.
  modulation: |
    Modulation | How hard it works, in per cent.
    Modulace | Jak naplno pracuje, v procentech.
    Modulation | Wie stark es arbeitet, in Prozent.
  pressure: |
    Water pressure | Of the heating water.
    Tlak vody | Tlak topné vody.
    Wasserdruck | Der des Heizwassers.
  low_pressure: |
    Low pressure | A contact that is on while the pressure is too low.
    Nízký tlak | Kontakt zapnutý při příliš nízkém tlaku.
    Druck zu niedrig | Ein Kontakt, der bei zu niedrigem Druck an ist.
  fault: |
    Fault | On while it reports a fault.
    Porucha | Zapnuto, když hlásí poruchu.
    Störung | An, solange es eine Störung meldet.
  dhw_active: |
    Making hot water | On while it heats water for the taps.
    Ohřívá teplou vodu | Zapnuto, když ohřívá vodu pro kohoutky.
    Warmwasserbereitung läuft | An, während es Wasser für die Zapfstellen erwärmt.
  boiler_pump: |
    Pump of the heat source | Only if Flowset is to switch it.
    Čerpadlo zdroje | Jen pokud ho má Flowset spínat.
    Pumpe des Erzeugers | Nur wenn Flowset sie schalten soll.
  bypass_pump: |
    Bypass pump | Keeps the return above its lowest temperature.
    Obtokové čerpadlo | Drží zpátečku nad nejnižší teplotou.
    Bypasspumpe | Hält den Rücklauf über seiner niedrigsten Temperatur.

circuit:
  actuator_time: |
    Time that the room valves take to open | The heating waits for them. Left empty, 3 minutes where Flowset switches one.
    Doba otevírání ventilů v místnostech | Topení na ně čeká. Nevyplněno: 3 minuty, pokud některý spíná Flowset.
    Öffnungszeit der Raumventile | Die Heizung wartet auf sie. Ohne Angabe 3 Minuten, wenn Flowset eines schaltet.
  store_rise: |
    Warmer by at most, to store cheap heat | Counted from the comfort temperature; 0 stores none.
    Nejvýše o kolik tepleji, aby se uložilo levné teplo | Počítáno od komfortní teploty; 0 neukládá nic.
    Höchstens so viel wärmer, um billige Wärme zu speichern | Gerechnet ab der Komforttemperatur; 0 speichert nichts.
  curve_type: |
    Kind of curve | The next screen asks for its numbers.
    Druh křivky | Na její hodnoty se zeptá další obrazovka.
    Art der Heizkurve | Nach ihren Werten fragt der nächste Schritt.
  max_flow: |
    Highest flow temperature | A floor usually takes no more than 45 °C (113 °F).
    Nejvyšší teplota přívodu | Podlaha obvykle snese nejvýše 45 °C.
    Höchste Vorlauftemperatur | Ein Fußboden verträgt meist höchstens 45 °C.
  summer_limit: |
    Summer limit | No heating while the last days were warmer than this.
    Letní mez | Netopí se, dokud byly poslední dny teplejší.
    Sommergrenze | Keine Heizung, solange die letzten Tage wärmer waren.
  boost_rise: |
    A boost raises the room target by | Counted from the comfort temperature.
    Přitopení zvýší cílovou teplotu o | Počítáno od komfortní teploty.
    Boost hebt den Raumsollwert um | Gerechnet ab der Komforttemperatur.
  flow_limit: |
    Shut the circuit above | Protects a floor. Left empty, a little above the highest flow temperature.
    Uzavřít okruh nad | Chrání podlahu. Nevyplněno: o něco nad nejvyšší teplotou přívodu.
    Heizkreis sperren über | Schützt einen Fußboden. Ohne Angabe etwas über der höchsten Vorlauftemperatur.
  rooms: |
    Of several rooms take | Which temperature counts with more than one room sensor.
    Z více místností brát | Která teplota platí při více čidlech.
    Bei mehreren Räumen zählt | Welche Temperatur bei mehreren Raumfühlern zählt.
  room_feedback: |
    Correct the flow by the room temperature | A cool room gets hotter water, and a warm one cooler.
    Opravovat přívod podle teploty v místnosti | Chladná místnost dostane teplejší vodu, teplá chladnější.
    Vorlauf nach der Raumtemperatur korrigieren | Ein kühler Raum bekommt heißeres Wasser, ein warmer kühleres.
  learning: |
    Learn the curve | Over days, Flowset finds the curve that holds the room's temperature.
    Učit se křivku | Během několika dní Flowset najde křivku, která teplotu udrží.
    Heizkurve lernen | Über Tage findet Flowset die Kurve, die die Raumtemperatur hält.
  optimum_start: |
    Start early enough to be warm on time | The comfort time is then when it is warm, not when heating begins.
    Začít topit s předstihem | Komfortní čas pak znamená, kdy je teplo, ne kdy se začíná topit.
    Rechtzeitig vorheizen | Die Komfortzeit sagt dann, wann es warm ist, nicht wann das Heizen beginnt.
  window: |
    Window contacts | The heating holds back while one is open.
    Okenní kontakty | Dokud je některé otevřené, topení se utlumí.
    Fensterkontakte | Solange eines offen ist, hält sich die Heizung zurück.
  flow_sensor: |
    Flow temperature of the circuit | A sensor after its mixing valve.
    Teplota přívodu okruhu | Čidlo za směšovacím ventilem.
    Vorlauftemperatur des Heizkreises | Ein Fühler hinter seinem Mischer.
  demand: |
    Demand | A thermostat or contact. While it is off, the circuit does not heat.
    Požadavek na teplo | Termostat nebo kontakt. Dokud je vypnutý, okruh netopí.
    Wärmeanforderung | Ein Thermostat oder Kontakt. Solange er aus ist, heizt der Kreis nicht.
  flow_demand: |
    Flow temperature that another system asks for | The circuit gets at least this much.
    Teplota přívodu žádaná jiným systémem | Okruh dostane nejméně tuto teplotu.
    Von einem anderen System geforderte Vorlauftemperatur | Der Heizkreis bekommt mindestens so viel.

mixer:
  position: |
    Position from 0 to 100 % | For a drive that takes a position.
    Poloha 0 až 100 % | Pro pohon řízený polohou.
    Stellung von 0 bis 100 % | Für einen Antrieb, der eine Stellung annimmt.
  open: |
    Relay that opens | Moves it towards hotter water.
    Relé pro otevírání | Přestavuje ho k teplejší vodě.
    Relais zum Öffnen | Fährt ihn zu heißerem Wasser.
  close: |
    Relay that closes | Moves it towards cooler water.
    Relé pro zavírání | Přestavuje ho k chladnější vodě.
    Relais zum Schließen | Fährt ihn zu kühlerem Wasser.
  travel_time: |
    Travel time | From shut to open; it is printed on the drive.
    Doba přestavení | Ze zavřeného do otevřeného; je uvedena na pohonu.
    Laufzeit | Von zu bis offen; sie steht auf dem Antrieb.
  boiler_margin: |
    Keep the boiler hotter by | So that the valve has something to mix.
    Držet kotel teplejší o | Aby měl ventil co směšovat.
    Kesselüberhöhung | Damit der Mischer etwas zu mischen hat.

curve:
  shift: |
    Shift | Moves the whole curve up or down.
    Posun | Posune celou křivku nahoru nebo dolů.
    Verschiebung | Verschiebt die ganze Kurve nach oben oder unten.
  steepness: |
    Steepness | 1 leaves the curve as designed.
    Strmost | 1 ponechá křivku podle návrhu.
    Steilheit | 1 lässt die Kurve wie ausgelegt.
  design_room: |
    Room temperature of the design | The room temperature for which the curve is given.
    Návrhová teplota místnosti | Teplota místnosti, pro kterou je křivka zadána.
    Raumtemperatur der Auslegung | Die Raumtemperatur, für die die Kurve angegeben ist.
  exponent: |
    Exponent | 1.3 for radiators, 1.1 for a floor.
    Exponent | 1,3 pro radiátory, 1,1 pro podlahu.
    Exponent | 1,3 für Heizkörper, 1,1 für Fußboden.
  heat_loss: |
    Heat loss in the coldest weather | In watts. With the radiators' output, it lowers the curve for oversized ones.
    Tepelná ztráta v největším mrazu | Ve wattech. Spolu s výkonem radiátorů sníží křivku pro předimenzované.
    Heizlast bei größter Kälte | In Watt. Mit der Leistung der Heizkörper senkt sie die Kurve für überdimensionierte.
  rated_output: |
    Output of the radiators at the design temperatures | In watts, all of them together.
    Výkon radiátorů při návrhových teplotách | Ve wattech, všech dohromady.
    Leistung der Heizkörper bei Auslegungstemperaturen | In Watt, alle zusammen.
  constant: |
    Equithermal constant | The greater it is, the hotter the water in frost.
    Ekvitermní konstanta | Čím je větší, tím teplejší je voda v mrazu.
    Äquithermkonstante | Je größer sie ist, desto heißer ist das Wasser bei Frost.
  points: |
    Points | One on each line, outdoor and flow temperature, such as “-15: 60”.
    Body | Jeden na řádek, venkovní teplota a teplota přívodu, např. „-15: 60“.
    Punkte | Einer je Zeile, Außen- und Vorlauftemperatur, etwa „-15: 60“.
  coefficients: |
    Coefficients | a, b and c of a·outdoor² + b·outdoor + c, in °C, one on each line.
    Koeficienty | a, b a c ve výrazu a·venku² + b·venku + c, ve °C, každý na svém řádku.
    Koeffizienten | a, b und c von a·außen² + b·außen + c, in °C, einer je Zeile.
  slope: |
    Slope | As on the maker's controller.
    Sklon | Jako na regulátoru výrobce.
    Neigung | Wie am Regler des Herstellers.
  level: |
    Level | As on the maker's controller.
    Úroveň | Jako na regulátoru výrobce.
    Niveau | Wie am Regler des Herstellers.

hot_water:
  store_rise: |
    Warmer by at most, to store cheap heat | Counted from the hot-water temperature; 0 stores none.
    Nejvýše o kolik tepleji, aby se uložilo levné teplo | Počítáno od teploty teplé vody; 0 neukládá nic.
    Höchstens so viel wärmer, um billige Wärme zu speichern | Gerechnet ab der Warmwassertemperatur; 0 speichert nichts.
  priority_limit: |
    Longest that the heating waits | Left empty, 10 or 20 minutes for a boiler; a heat pump finishes its charge.
    Nejdelší čekání topení | Nevyplněno: u kotle 10 nebo 20 minut; tepelné čerpadlo ohřev dokončí.
    Längste Wartezeit der Heizung | Ohne Angabe 10 oder 20 Minuten bei einem Kessel; eine Wärmepumpe lädt zu Ende.
  sensor: |
    Tank temperature | The upper sensor, if the tank has two. Leave it empty for a combi boiler.
    Teplota zásobníku | Horní čidlo, má-li zásobník dvě. U kombinovaného kotle nechte prázdné.
    Speichertemperatur | Der obere Fühler, wenn der Speicher zwei hat. Bei einer Kombitherme leer lassen.
  valve: |
    Diverter valve | On sends the heat to the tank.
    Přepínací ventil | Zapnutý posílá teplo do zásobníku.
    Umschaltventil | Eingeschaltet leitet es die Wärme zum Speicher.
  pump: |
    Charging pump | Runs while the tank is charged.
    Nabíjecí čerpadlo | Běží při nabíjení zásobníku.
    Ladepumpe | Läuft, während der Speicher geladen wird.
  lower_sensor: |
    Lower tank temperature | A charge ends when this one is hot.
    Dolní teplota zásobníku | Nabíjení skončí, až se ohřeje toto čidlo.
    Untere Speichertemperatur | Die Ladung endet, wenn dieser Fühler warm ist.
  return_sensor: |
    Return temperature from the tank | A sensor on the pipe that leaves its coil.
    Teplota zpátečky ze zásobníku | Čidlo na výstupu z jeho výměníku.
    Rücklauftemperatur vom Speicher | Ein Fühler am Ausgang seines Wärmetauschers.
  end_spread: |
    End a charge when the return is cooler by less than | The tank then takes no more heat. It needs the return temperature.
    Ukončit nabíjení při ochlazení zpátečky menším než | Zásobník pak už teplo nebere. Vyžaduje teplotu zpátečky.
    Ladung beenden bei einer Spreizung unter | Der Speicher nimmt dann keine Wärme mehr auf. Braucht die Rücklauftemperatur.
  differential: |
    Charge when the tank has cooled by | A greater one means fewer, longer charges.
    Nabíjet při ochlazení zásobníku o | Větší hodnota znamená méně častá, delší nabíjení.
    Laden nach einer Abkühlung um | Ein größerer Wert bedeutet seltenere, längere Ladungen.
  charge_ahead: |
    Be hot when the comfort time begins | The charge starts as early as it needs to.
    Ohřát do začátku komfortního času | Nabíjení začne s potřebným předstihem.
    Zu Beginn der Komfortzeit warm sein | Die Ladung beginnt so früh wie nötig.
  charge_flow: |
    Fixed charging temperature | The flow temperature during every charge.
    Pevná nabíjecí teplota | Teplota přívodu při každém nabíjení.
    Feste Ladetemperatur | Die Vorlauftemperatur bei jeder Ladung.
  charge_boost: |
    Or charge above the target by | Used where there is no fixed charging temperature.
    Nebo nabíjet nad cílovou teplotou o | Platí, není-li zadána pevná nabíjecí teplota.
    Oder Ladeüberhöhung über dem Sollwert | Gilt, wenn keine feste Ladetemperatur angegeben ist.
  timeout: |
    Give up a charge after | If it makes no progress.
    Vzdát nabíjení po | Pokud nepostupuje.
    Ladung abbrechen nach | Wenn sie nicht vorankommt.
  priority: |
    The heating during a charge | With a diverter valve it must stop.
    Topení během nabíjení | S přepínacím ventilem musí stát.
    Die Heizung während der Ladung | Mit einem Umschaltventil muss sie pausieren.
  valve_time: |
    Travel time of the valve | From the heating to the tank.
    Doba přestavení ventilu | Z topení na zásobník.
    Laufzeit des Ventils | Von der Heizung zum Speicher.
  exchanger_pump: |
    Pump between an external exchanger and the tank | Only for a tank without a coil of its own.
    Čerpadlo mezi vnějším výměníkem a zásobníkem | Jen pro zásobník bez vlastního výměníku.
    Pumpe zwischen externem Wärmetauscher und Speicher | Nur für einen Speicher ohne eigenen Wärmetauscher.
  volume_l: |
    Tank volume | Tells how long a charge takes.
    Objem zásobníku | Určuje, jak dlouho nabíjení trvá.
    Speicherinhalt | Daraus folgt, wie lange eine Ladung dauert.
  power_kw: |
    Charging power | The heat that the tank's coil takes.
    Nabíjecí výkon | Teplo, které odebere výměník zásobníku.
    Ladeleistung | Die Wärme, die der Tauscher des Speichers aufnimmt.
  draws_kw: |
    Daily draws | One time and its power in kW on each line, such as “18:00-21:00: 60”.
    Denní odběry | Na každém řádku čas a výkon v kW, např. „18:00-21:00: 60“.
    Tägliche Zapfungen | Je Zeile eine Zeit und ihre Leistung in kW, etwa „18:00-21:00: 60“.

legionella:
  every: |
    Repeat every | In whole days.
    Opakovat každých | V celých dnech.
    Wiederholen alle | In ganzen Tagen.
  enabled: |
    Disinfect regularly | The tank is heated through, and held hot.
    Pravidelně dezinfikovat | Zásobník se prohřeje a podrží horký.
    Regelmäßig desinfizieren | Der Speicher wird durchgeheizt und heiß gehalten.
  day: |
    Day | For a weekly disinfection.
    Den | Pro týdenní dezinfekci.
    Tag | Für eine wöchentliche Desinfektion.
  at: |
    Time | When it begins; best at night.
    Čas | Kdy začíná; nejlépe v noci.
    Uhrzeit | Wann sie beginnt; am besten nachts.
  target: |
    Temperature | A heat pump may need the electric heater to reach it.
    Teplota | Tepelné čerpadlo k jejímu dosažení může potřebovat topné těleso.
    Temperatur | Eine Wärmepumpe braucht dafür womöglich den Heizstab.
  hold: |
    Hold it for | Only then does it count as done.
    Držet po dobu | Teprve pak platí za hotovou.
    Haltezeit | Erst dann gilt sie als erledigt.

heater:
  switch: |
    Switch of the heater | The heater must keep its own thermostat.
    Spínač topného tělesa | Těleso si musí ponechat vlastní termostat.
    Schalter des Heizstabs | Der Heizstab muss seinen eigenen Thermostat behalten.
  in_summer: |
    Use it in summer | While every circuit is past its summer limit.
    Používat v létě | Dokud jsou všechny okruhy nad letní mezí.
    Im Sommer nutzen | Solange alle Heizkreise über ihrer Sommergrenze sind.
  on_fault: |
    Use it when the boiler has a fault | So that there is still hot water.
    Použít při poruše kotle | Aby teplá voda byla i tak.
    Bei einer Kesselstörung nutzen | Damit es trotzdem Warmwasser gibt.
  schedule: |
    Cheap-tariff times | Such as “daily: 22:00-06:00”. Empty means never.
    Časy nízkého tarifu | Např. „daily: 22:00-06:00“. Prázdné pole znamená nikdy.
    Niedertarifzeiten | Etwa „daily: 22:00-06:00“. Leer heißt nie.

solar:
  collector_sensor: |
    Collector temperature | The sensor on the roof.
    Teplota kolektoru | Čidlo na střeše.
    Kollektortemperatur | Der Fühler auf dem Dach.
  pump: |
    Solar pump | Between the collector and the tank.
    Solární čerpadlo | Mezi kolektorem a zásobníkem.
    Solarpumpe | Zwischen Kollektor und Speicher.
  tank_sensor: |
    Tank temperature at the solar coil | Left empty, the tank's lowest sensor.
    Teplota zásobníku u solárního výměníku | Nevyplněno: nejnižší čidlo zásobníku.
    Speichertemperatur am Solartauscher | Ohne Angabe der unterste Fühler des Speichers.
  start_difference: |
    Start at a difference of | By which the collector is hotter than the tank.
    Zapnout při rozdílu | O který je kolektor teplejší než zásobník.
    Einschalten bei einer Differenz von | Um die der Kollektor heißer ist als der Speicher.
  stop_difference: |
    Stop at a difference of | Smaller than the one for starting.
    Vypnout při rozdílu | Menší než rozdíl pro zapnutí.
    Ausschalten bei einer Differenz von | Kleiner als die zum Einschalten.
  max_tank: |
    Highest tank temperature | The sun heats it no further.
    Nejvyšší teplota zásobníku | Výš ho slunce neohřívá.
    Höchste Speichertemperatur | Weiter heizt ihn die Sonne nicht.
  max_collector: |
    Highest collector temperature | Above it the pump stays off.
    Nejvyšší teplota kolektoru | Nad ní zůstává čerpadlo vypnuté.
    Höchste Kollektortemperatur | Darüber bleibt die Pumpe aus.
  hold_back: |
    While the sun heats lower the target of the boiler by | Leaves the sun room in the tank.
    Při solárním ohřevu snížit cíl kotle o | Nechá slunci v zásobníku místo.
    Bei Solarertrag den Sollwert des Kessels senken um | Lässt der Sonne Platz im Speicher.

circulation:
  pump: |
    Circulation pump | Keeps the pipes to the taps warm.
    Cirkulační čerpadlo | Udržuje potrubí ke kohoutkům teplé.
    Zirkulationspumpe | Hält die Leitungen zu den Zapfstellen warm.
  schedule: |
    Running times | Such as “daily: 06:00-08:00, 18:00-22:00”.
    Časy chodu | Např. „daily: 06:00-08:00, 18:00-22:00“.
    Laufzeiten | Etwa „daily: 06:00-08:00, 18:00-22:00“.

surplus:
  above_kw: |
    Power that is worth using | About what the heat pump draws.
    Výkon, který stojí za využití | Zhruba příkon tepelného čerpadla.
    Leistung, die sich zu nutzen lohnt | Etwa so viel, wie die Wärmepumpe aufnimmt.
  power: |
    Or the power that goes to the grid | In W or kW, positive while you export.
    Nebo výkon dodávaný do sítě | Ve W nebo kW, kladný při dodávce do sítě.
    Oder die ins Netz gespeiste Leistung | In W oder kW, positiv beim Einspeisen.
  switch: |
    On while there is power to spare | A switch or sensor from your inverter or energy manager.
    Zapnuto při přebytku | Spínač nebo čidlo ze střídače či správce energie.
    An bei Überschuss | Ein Schalter oder Sensor deines Wechselrichters oder Energiemanagers.

away:
  delay: |
    Waiting time | After the last one has left. Coming home acts at once.
    Doba čekání | Od odchodu posledního. Návrat se projeví ihned.
    Wartezeit | Nachdem alle gegangen sind. Die Rückkehr wirkt sofort.
  presence: |
    Who lives here? | Choose the people, their phones, or the zone Home. One whose place is not known counts as at home.
    Kdo tu bydlí? | Zvolte osoby, jejich telefony nebo zónu Domov. Kdo má neznámou polohu, počítá se jako přítomný.
    Wer wohnt hier? | Wähle die Personen, ihre Telefone oder die Zone Zuhause. Wessen Ort unbekannt ist, gilt als zu Hause.

device:
  write_if: |
    Write only while | One on each line.
    Zapisovat jen dokud | Každý údaj na svůj řádek.
    Nur schreiben solange | Ein Eintrag je Zeile.
  take_over: |
    Order of the points when taking over | One on each line.
    Pořadí bodů při převzetí řízení | Každý údaj na svůj řádek.
    Reihenfolge der Datenpunkte bei der Übernahme | Ein Eintrag je Zeile.
  turn_off: |
    Order of the points when switching off | One on each line.
    Pořadí bodů při vypnutí | Každý údaj na svůj řádek.
    Reihenfolge der Datenpunkte beim Ausschalten | Ein Eintrag je Zeile.
  hand_back: |
    When Flowset stops | On each line a point and a value, “restore” or “silence”, such as “mode: 3”.
    Když Flowset skončí | Na každém řádku bod a hodnota, „restore“ nebo „silence“, např. „mode: 3“.
    Wenn Flowset stoppt | Je Zeile ein Datenpunkt und ein Wert, „restore“ oder „silence“, etwa „mode: 3“.

point:
  name: |
    Name | Such as “Floor pump”. You choose it by this name in a boiler, a circuit or the hot water.
    Název | Např. „Čerpadlo podlahy“. Pod tímto názvem bod vyberete u kotle, okruhu nebo teplé vody.
    Name | Etwa „Pumpe Fußboden“. Unter diesem Namen wählst du ihn bei Kessel, Heizkreis oder Warmwasser.
  holding: |
    Holding register | A number that can be read and written.
    Holding registr | Číslo, které lze číst i zapisovat.
    Holding-Register | Eine Zahl, die sich lesen und schreiben lässt.
  input: |
    Input register | A number that can only be read.
    Vstupní registr | Číslo, které lze jen číst.
    Input-Register | Eine Zahl, die sich nur lesen lässt.
  coil: |
    Coil | A switch that can be read and written.
    Cívka | Spínač, který lze číst i zapisovat.
    Coil | Ein Schalter, der sich lesen und schreiben lässt.
  discrete: |
    Discrete input | A switch that can only be read.
    Diskrétní vstup | Spínač, který lze jen číst.
    Digitaleingang | Ein Schalter, der sich nur lesen lässt.
  type: |
    Data type | A temperature that can fall below zero is usually int16.
    Datový typ | Teplota, která může klesnout pod nulu, bývá int16.
    Datentyp | Eine Temperatur, die unter null fallen kann, ist meist int16.
  byte: |
    Byte of the register | For a value of 8 bits.
    Bajt registru | Pro osmibitovou hodnotu.
    Byte des Registers | Für einen Wert mit 8 Bit.
  word_order: |
    Word order | For a value of 32 bits.
    Pořadí slov | Pro 32bitovou hodnotu.
    Wortreihenfolge | Für einen Wert mit 32 Bit.
  bit: |
    Bit (from 0) | For a switch that is one bit of a register.
    Bit (od 0) | Pro spínač, který je jedním bitem registru.
    Bit (ab 0) | Für einen Schalter, der ein Bit eines Registers ist.
  index: |
    Place in a row of like points (from 1) | Counted from the address above.
    Pořadí v řadě stejných bodů (od 1) | Počítáno od adresy výše.
    Platz in einer Reihe gleicher Datenpunkte (ab 1) | Gezählt ab der obigen Adresse.
  count: |
    Number of points in the row | Makes that many points, numbered from 1.
    Počet bodů v řadě | Vytvoří tolik bodů, číslovaných od 1.
    Anzahl der Datenpunkte in der Reihe | Erzeugt so viele Datenpunkte, ab 1 nummeriert.
  stride: |
    Registers from one point to the next | Left empty, they follow each other directly.
    Počet registrů mezi body | Nevyplněno: následují hned po sobě.
    Register von einem Datenpunkt zum nächsten | Ohne Angabe folgen sie direkt aufeinander.
  topic: |
    Topic to read | The one on which the device sends the value.
    Téma pro čtení | To, na které zařízení hodnotu posílá.
    Topic zum Lesen | Das, auf dem das Gerät den Wert sendet.
  field: |
    Field in a message with separators (from 0) | For a message that lists several values.
    Pole ve zprávě s oddělovači (od 0) | Pro zprávu s výčtem více hodnot.
    Feld in einer Nachricht mit Trennzeichen (ab 0) | Für eine Nachricht, die mehrere Werte aufzählt.
  unit_path: |
    Key of the unit | For a message that names its own unit.
    Klíč jednotky | Pro zprávu, která sama uvádí jednotku.
    Schlüssel der Einheit | Für eine Nachricht, die ihre Einheit selbst nennt.
  time_path: |
    Key of the time stamp | A message is as old as its stamp says.
    Klíč časového razítka | Zpráva je tak stará, jak říká její razítko.
    Schlüssel des Zeitstempels | Eine Nachricht ist so alt, wie ihr Stempel sagt.
  request_topic: |
    Topic that asks for the value | For a device that sends only when it is asked.
    Téma pro vyžádání hodnoty | Pro zařízení, které posílá jen na vyžádání.
    Topic zum Anfordern des Werts | Für ein Gerät, das nur auf Anfrage sendet.
  request_payload: |
    Message that asks for the value | Sent to the topic that asks.
    Zpráva pro vyžádání hodnoty | Posílá se na téma pro vyžádání.
    Nachricht zum Anfordern des Werts | Wird an das Topic zum Anfordern gesendet.
  command_topic: |
    Topic to write | Flowset sends its commands here, never retained.
    Téma pro zápis | Sem Flowset posílá příkazy, nikdy s příznakem retain.
    Topic zum Schreiben | Hierhin sendet Flowset seine Befehle, nie mit Retain.
  payload: |
    Message to write | The word “value” in curly brackets stands for the value. Empty sends the value alone.
    Zapisovaná zpráva | Slovo „value“ ve složených závorkách zastupuje hodnotu. Prázdné pole pošle samotnou hodnotu.
    Zu schreibende Nachricht | Das Wort „value“ in geschweiften Klammern steht für den Wert. Leer sendet nur den Wert.
  entity: |
    Entity | The one that is read or written.
    Entita | Ta, která se čte nebo zapisuje.
    Entität | Die, die gelesen oder geschrieben wird.
  attribute: |
    Attribute | Empty takes the state, or the temperature of a weather entity or thermostat.
    Atribut | Prázdné pole bere stav, u počasí a termostatu jejich teplotu.
    Attribut | Leer nimmt den Zustand, bei Wetter und Thermostat deren Temperatur.
  virtual: |
    A switch without an address | It acts only through the points that it enables.
    Spínač bez adresy | Působí jen přes body, které povoluje.
    Ein Schalter ohne Adresse | Er wirkt nur über die Datenpunkte, die er freigibt.
  access: |
    Access | Keeps Flowset from reading or from writing it.
    Přístup | Zakáže Flowsetu čtení nebo zápis.
    Zugriff | Hält Flowset vom Lesen oder vom Schreiben ab.
  offset: |
    Offset after scaling | Added to the scaled value.
    Posun po vynásobení | Přičte se k vynásobené hodnotě.
    Versatz nach der Skalierung | Wird zum skalierten Wert addiert.
  line: |
    Straight line in place of a scale | Two lines of value and raw number, such as “20: 2” and “80: 10”.
    Přímka místo měřítka | Dva řádky s hodnotou a surovým číslem, např. „20: 2“ a „80: 10“.
    Gerade statt Skalierung | Zwei Zeilen mit Wert und Rohwert, etwa „20: 2“ und „80: 10“.
  unit: |
    Unit of the device | Flowset converts from it and to it.
    Jednotka zařízení | Flowset z ní a do ní převádí.
    Einheit des Geräts | Flowset rechnet von ihr und in sie um.
  invalid: |
    Raw values that mean no reading | One on each line.
    Surové hodnoty znamenající chybějící měření | Každý údaj na svůj řádek.
    Rohwerte für „kein Messwert“ | Ein Eintrag je Zeile.
  zero: |
    Raw values that mean zero | One on each line.
    Surové hodnoty znamenající nulu | Každý údaj na svůj řádek.
    Rohwerte für null | Ein Eintrag je Zeile.
  on_values: |
    Raw values that mean on | One on each line.
    Surové hodnoty znamenající zapnuto | Každý údaj na svůj řádek.
    Rohwerte für Ein | Ein Eintrag je Zeile.
  off_values: |
    Raw values that mean off | One on each line.
    Surové hodnoty znamenající vypnuto | Každý údaj na svůj řádek.
    Rohwerte für Aus | Ein Eintrag je Zeile.
  invert: |
    Swap on and off | For reading and for writing.
    Prohodit zapnuto a vypnuto | Při čtení i zápisu.
    Ein und Aus vertauschen | Beim Lesen und beim Schreiben.
  min: |
    Lowest value (°C for a temperature) | Nothing lower is written.
    Nejnižší hodnota (u teploty °C) | Nižší hodnota se nezapíše.
    Niedrigster Wert (bei Temperaturen °C) | Nichts Niedrigeres wird geschrieben.
  max: |
    Highest value (°C for a temperature) | Nothing higher is written.
    Nejvyšší hodnota (u teploty °C) | Vyšší hodnota se nezapíše.
    Höchster Wert (bei Temperaturen °C) | Nichts Höheres wird geschrieben.
  step: |
    Step | Values are rounded to this, in the device's unit.
    Krok | Na něj se hodnoty zaokrouhlují, v jednotce zařízení.
    Schrittweite | Darauf werden Werte gerundet, in der Einheit des Geräts.
  write_on: |
    Raw value to write for on | Left empty, 1 or ON.
    Surová hodnota zapisovaná pro zapnuto | Nevyplněno: 1 nebo ON.
    Zu schreibender Rohwert für Ein | Ohne Angabe 1 oder ON.
  write_off: |
    Raw value to write for off | Left empty, 0 or OFF.
    Surová hodnota zapisovaná pro vypnuto | Nevyplněno: 0 nebo OFF.
    Zu schreibender Rohwert für Aus | Ohne Angabe 0 oder OFF.
  enabled_by: |
    Point that enables this one | While that one is off, the raw value for off is written here.
    Bod povolující tento bod | Dokud je ten vypnutý, zapisuje se sem surová hodnota pro vypnuto.
    Freigebender Datenpunkt | Solange jener aus ist, wird hier der Rohwert für Aus geschrieben.
  value: |
    Fixed value to write | Written while Flowset drives the device, such as a mode for remote control.
    Pevná zapisovaná hodnota | Zapisuje se, dokud Flowset zařízení řídí, např. režim dálkového ovládání.
    Fest zu schreibender Wert | Wird geschrieben, solange Flowset das Gerät steuert, etwa ein Modus für die Fernsteuerung.
  value_from: |
    Point whose reading is written | In place of a fixed value.
    Bod dodávající zapisovanou hodnotu | Místo pevné hodnoty.
    Datenpunkt mit dem zu schreibenden Wert | Anstelle eines festen Werts.
  on_stop: |
    Value to write when Flowset stops | In place of what Flowset would leave there.
    Hodnota zapsaná při ukončení Flowsetu | Místo toho, co by tam Flowset ponechal.
    Wert beim Stoppen von Flowset | Anstelle dessen, was Flowset dort hinterließe.
  deadband: |
    Least change of a stored value | Smaller changes are not written.
    Nejmenší změna ukládané hodnoty | Menší změny se nezapisují.
    Kleinste Änderung eines gespeicherten Werts | Kleinere Änderungen werden nicht geschrieben.
  min_interval: |
    Least time between writes of a stored value | Switching and large steps do not wait for it.
    Nejkratší doba mezi zápisy ukládané hodnoty | Spínání a velké skoky na ni nečekají.
    Mindestabstand beim Schreiben eines gespeicherten Werts | Schaltvorgänge und große Sprünge warten nicht darauf.
  daily_budget: |
    Most writes of a stored value in a day | Beyond it, small changes wait.
    Nejvíce zápisů ukládané hodnoty za den | Po vyčerpání malé změny čekají.
    Höchstzahl täglicher Schreibvorgänge eines gespeicherten Werts | Darüber hinaus warten kleine Änderungen.
  switch_interval: |
    Least time between on and off | For a device that must not be switched quickly.
    Nejkratší doba mezi zapnutím a vypnutím | Pro zařízení, které se nesmí spínat rychle.
    Mindestzeit zwischen Ein und Aus | Für ein Gerät, das nicht schnell geschaltet werden darf.
  read_back: |
    Read back | “on”, “off”, or the point that shows what the device has taken.
    Zpětné čtení | „on“, „off“, nebo bod, který ukazuje, co zařízení převzalo.
    Rücklesen | „on“, „off“ oder der Datenpunkt, der zeigt, was das Gerät übernommen hat.
  tolerance: |
    Tolerance of the read-back | How far it may differ from what was written.
    Tolerance zpětného čtení | O kolik se smí lišit od zapsané hodnoty.
    Toleranz beim Rücklesen | So weit darf der Wert vom geschriebenen abweichen.
  settle: |
    Wait before reading back | How long the device may take to show a new value.
    Čekání před zpětným čtením | Jak dlouho smí zařízení trvat, než novou hodnotu ukáže.
    Wartezeit vor dem Rücklesen | So lange darf das Gerät brauchen, um einen neuen Wert zu zeigen.

first:
  kind: |
    What makes the heat? | A heat pump is run low and steady.
    Co vyrábí teplo? | Tepelné čerpadlo běží nízko a plynule.
    Was erzeugt die Wärme? | Eine Wärmepumpe läuft niedrig und gleichmäßig.

tariff:
  entity: |
    Price entity | Such as that of Nord Pool, Tibber or Octopus. Flowset gets the coming prices through it.
    Entita s cenou | Například z Nord Poolu, Tibberu nebo českého spotu. Flowset přes ni získá budoucí ceny.
    Preis-Entität | Etwa die von Nord Pool, Tibber oder EPEX Spot. Flowset holt darüber die kommenden Preise.
  fixed: |
    Or your usual price | For a kWh of electricity or fuel: 0.30 for 30 cents or pence.
    Nebo vaše běžná cena | Za kWh elektřiny nebo paliva, například 4,50.
    Oder dein üblicher Preis | Für eine kWh Strom oder Brennstoff: 0,30 für 30 Cent.
  bands: |
    Other prices at set times | One on each line, such as “00:30-05:30 = 0.09” or “mon-fri: 16:00-19:00 = 0.42”. The first that fits counts.
    Jiné ceny v určených časech | Na každý řádek jedna, např. „22:00-06:00 = 2,40“ nebo „mon-fri: 16:00-19:00 = 6“. Platí první, která vyhovuje.
    Andere Preise zu festen Zeiten | Einer je Zeile, etwa „22:00-06:00 = 0,22“ oder „mon-fri: 16:00-19:00 = 0,42“. Der erste passende gilt.
  fee: |
    Fee for each kWh | What the grid and your supplier add, before tax.
    Poplatek za každou kWh | Co si připočte distributor a dodavatel, bez daně.
    Aufschlag je kWh | Was Netz und Anbieter hinzurechnen, vor Steuer.
  tax: |
    Tax | Added to the price and the fee. Leave it empty if the entity's price includes it.
    Daň | Přičte se k ceně i poplatku. Pokud ji cena z entity už obsahuje, nechte pole prázdné.
    Steuer | Kommt auf Preis und Aufschlag. Lass sie leer, wenn der Preis der Entität sie schon enthält.

zone:
  temperature: |
    Room temperature | A sensor away from the radiator is best.
    Teplota v místnosti | Nejlepší je čidlo dál od radiátoru.
    Raumtemperatur | Am besten ein Fühler abseits des Heizkörpers.
  actuator: |
    Relay that opens its valve | Only if Flowset is to be this room's thermostat.
    Relé, které otevírá její ventil | Jen pokud má být termostatem této místnosti Flowset.
    Relais, das sein Ventil öffnet | Nur wenn Flowset der Thermostat dieses Raums sein soll.
  window: |
    Window contacts | While one is open, this room asks for no heat.
    Okenní kontakty | Dokud je některé okno otevřené, místnost teplo nežádá.
    Fensterkontakte | Solange eines offen ist, fordert dieser Raum keine Wärme an.
  sets_flow: |
    May set the flow | Off, the room only gets the heat that the others ask for. That suits one whose radiator is too small.
    Smí určovat přívod | Po vypnutí dostane místnost jen teplo, které žádají ostatní. Hodí se pro místnost s příliš malým radiátorem.
    Darf den Vorlauf bestimmen | Ausgeschaltet bekommt der Raum nur die Wärme, die andere anfordern. Das passt, wenn sein Heizkörper zu klein ist.
  comfort: |
    Comfort temperature | How warm this room is during the comfort times.
    Komfortní teplota | Jak teplo je v této místnosti v komfortních časech.
    Komforttemperatur | So warm ist dieser Raum in den Komfortzeiten.
  schedule: |
    Comfort times | One line for each group of days, such as “mon-fri: 06:00-08:00, 16:00-22:00”.
    Komfortní časy | Jeden řádek pro každou skupinu dnů, např. „mon-fri: 06:00-08:00, 16:00-22:00“.
    Komfortzeiten | Eine Zeile je Gruppe von Tagen, etwa „mon-fri: 06:00-08:00, 16:00-22:00“.
  target: |
    Temperature that it is set to | Usually the thermostat itself.
    Nastavená teplota | Obvykle termostat sám.
    Eingestellte Temperatur | Meist der Thermostat selbst.
  position: |
    Valve position | From 0 to 100 %. Empty this if it sticks at one value.
    Poloha ventilu | Od 0 do 100 %. Pokud vázne na jedné hodnotě, pole vymažte.
    Ventilstellung | Von 0 bis 100 %. Leere das Feld, wenn sie auf einem Wert hängt.
  call: |
    Wants heat | The thermostat, or a contact that is on while it heats.
    Žádá teplo | Termostat, nebo kontakt sepnutý po dobu topení.
    Braucht Wärme | Der Thermostat oder ein Kontakt, der beim Heizen an ist.
  enabled: |
    Is switched on | The thermostat, or a switch that is off while the room is not heated.
    Je zapnuta | Termostat, nebo spínač vypnutý, když se v místnosti netopí.
    Ist eingeschaltet | Der Thermostat oder ein Schalter, der aus ist, wenn der Raum nicht geheizt wird.
  device: |
    Device | A valve that was added to Flowset as a device. What is left empty is taken from it.
    Zařízení | Hlavice přidaná do Flowsetu jako zařízení. Nevyplněné se převezme z ní.
    Gerät | Ein Ventil, das in Flowset als Gerät angelegt ist. Was leer bleibt, kommt von ihm.
