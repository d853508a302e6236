import type { InputFile } from './worker/contract.ts'

export const SAMPLE_INPUT: InputFile[] = [
  {
    path: '',
    content: String.raw`# A sample. Edit it, or paste your own text over it.
app.name = Harbour Ferries
app.greeting = Welcome to the caf\u00e9 on deck 2

server.port = 8080
server.compression = true

# Each route is an item of a list.
routes[0].from = Kiel
routes[0].to = Oslo
routes[1].from = Calais
routes[1].to = Dover

notice = Boarding closes \
         30 minutes before departure.
`,
  },
]

/** Its faults are on purpose: a lost apostrophe, a wrong placeholder, a stray key and some gaps. */
export const SAMPLE_FAMILY: InputFile[] = Object.entries({
  'ferry.properties': `booking.seats = {0}, you have {1,choice,0#no seats|1#one seat|1<{1} seats}.
booking.departs = Departs on {0,date,long}
booking.total = Total: {0,number,#,##0.00} €
booking.arrival = Arrival in {0}
booking.cancel = Cancel booking
nav.home = Home
nav.timetable = Timetable
nav.tickets = My tickets
season.january = January offers
account.welcome = Welcome aboard, {0}!
account.signOut = Sign out
`,
  'ferry_de.properties': `booking.seats = {0}, Sie haben {1,choice,0#keinen Platz|1#einen Platz|1<{1} Plätze}.
booking.departs = Abfahrt am {0,date,long}
booking.total = Summe: {0,number,#,##0.00} €
booking.arrival = Ankunft in {0}
booking.cancel = Buchung stornieren
nav.home = Start
nav.timetable = Fahrplan
nav.tickets = Meine Tickets
season.january = Angebote im Januar
account.welcome = Willkommen an Bord, {1}!
`,
  'ferry_de_AT.properties': `nav.tickets = Meine Fahrkarten
season.january = Angebote im Jänner
`,
  'ferry_fr.properties': `booking.seats = {0}, vous avez {1,choice,0#zéro place|1#une place|1<{1} places}.
booking.departs = Départ le {0,date,long}
booking.total = Total : {0,number,#,##0.00} €
booking.arrival = Heure d'arrivée à {0}
nav.home = Accueil
nav.timetabel = Horaires
nav.tickets = Mes billets
account.welcome = Bienvenue à bord, {0} !
account.signOut = Se déconnecter
`,
}).map(([path, content]) => ({ path, content }))

export const SAMPLE_RETURNED: InputFile[] = [
  {
    path: 'ferry.csv',
    content: `key,de,fr
booking.arrival,Ankunft in {0},Heure d’arrivée à {0}
booking.cancel,Buchung stornieren,Annuler la réservation
nav.timetable,Fahrplan,Horaires
account.welcome,"Willkommen an Bord, {0}!","Bienvenue à bord, {0} !"
account.signOut,Abmelden,Se déconnecter
`,
  },
]
