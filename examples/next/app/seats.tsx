'use client'

import { useState } from 'react'
import english, { $load } from '@/i18n/messages.properties'

export function Seats() {
  const [messages, setMessages] = useState(english)
  return (
    <>
      <output>{`${messages.route()}: ${messages.seats(2)}`}</output>
      <button onClick={() => $load('de').then(setMessages)}>Deutsch</button>
    </>
  )
}
